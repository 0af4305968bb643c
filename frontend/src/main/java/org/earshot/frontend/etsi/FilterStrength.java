package org.earshot.frontend.etsi;

/** Gain factorisation: the second filter acts strongly on noise and weakly on speech. */
final class FilterStrength {
    private final double[] signals = new double[3];
    private long t;
    private double baseline;
    private double strength = 0.8;

    /** Takes the sum of the first filter's latest denoised spectrum, two blocks ahead of the second filter. */
    void noteSignal(double signal) {
        System.arraycopy(signals, 1, signals, 0, 2);
        signals[2] = signal;
    }

    /** The strength for the second filter's next block, from the sum of its noise spectrum. */
    double next(double noise) {
        t++;
        double ratio = signals[0] * signals[1] * signals[2] / (noise * noise * noise);
        double snr = 20.0 / 3 * Math.log10(Math.max(1e-5, ratio));
        double rise = snr - baseline;
        baseline += rise * (t < 10 ? 1.0 / t : rise < 0 ? 0.05 : rise < 10 ? 0.01 : 0);
        if (signals[2] > 100) {
            strength = snr < baseline + 3.5 ? Math.min(0.8, strength + 0.15) : Math.max(0.1, strength - 0.3);
        }
        return strength;
    }
}
