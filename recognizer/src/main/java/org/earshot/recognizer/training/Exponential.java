package org.earshot.recognizer.training;

/** {@code exp x} for x up to 0, within four parts in a million and several times as fast as Java's. */
final class Exponential {
    private static final double LN_2 = Math.log(2);

    /** Adding this rounds to a whole number, which then stands in the lowest bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double LEAST = -700;
    private static final int MANTISSA_BITS = 52;

    private Exponential() {}

    static double of(double x) {
        if (x < LEAST) {
            return 0;
        }
        double rounded = x * (1 / LN_2) + ROUNDER;
        double r = x - (rounded - ROUNDER) * LN_2;
        double square = r * r;
        double series = 1 + r + square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24 + r * (1.0 / 120)));
        return Double.longBitsToDouble(
                Double.doubleToRawLongBits(series) + (Double.doubleToRawLongBits(rounded) << MANTISSA_BITS));
    }
}
