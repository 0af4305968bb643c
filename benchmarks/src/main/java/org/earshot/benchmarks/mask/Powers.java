package org.earshot.benchmarks.mask;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.earshot.frontend.mask.MaskInputs;
import org.earshot.frontend.stage.Frames;

/** Arithmetic on mel powers, held as {@code [frame][channel]}. */
final class Powers {
    static final int CHANNELS = MaskInputs.CHANNELS;

    /** The value of one channel in one frame. */
    interface Cells {
        double at(int frame, int channel);
    }

    private Powers() {}

    /** The cells are asked for in order. */
    static double[][] of(int frames, Cells cells) {
        double[][] powers = new double[frames][CHANNELS];
        for (int t = 0; t < frames; t++) {
            for (int c = 0; c < CHANNELS; c++) {
                powers[t][c] = cells.at(t, c);
            }
        }
        return powers;
    }

    static double ofDb(double decibels) {
        return Math.exp(decibels * Math.log(10) / 10);
    }

    /** The mean power of the loudest frame. */
    static double peak(double[][] powers) {
        return Stream.of(powers)
                .mapToDouble(frame -> StatUtils.sum(frame) / CHANNELS)
                .max()
                .orElseThrow();
    }

    /** The geometric mean over channels of their mean power, which no one loud channel decides. */
    static double level(double[][] powers) {
        return StatUtils.geometricMean(Frames.mean(powers));
    }

    /** A smooth random gain for each channel, with a slope from the first to the last. */
    static double[] colour(double slopeDb, double rippleDb, RandomGenerator random) {
        double[] ripples = DoubleStream.generate(() -> rippleDb * random.nextGaussian())
                .limit(6)
                .toArray();
        double[] gains = new double[CHANNELS];
        Arrays.setAll(
                gains,
                c -> ofDb(slopeDb * c / CHANNELS
                        + IntStream.range(0, ripples.length)
                                .mapToDouble(k -> ripples[k]
                                        / Math.sqrt(k + 1)
                                        * Math.cos(Math.PI * (k + 1) * (c + 0.5) / CHANNELS))
                                .sum()));
        return gains;
    }

    /** What a room adds from two frames on, with as much energy as went in. */
    static double[][] tail(double[][] powers, double decaySeconds) {
        double kept = ofDb(-60 * 0.01 / decaySeconds);
        double[] ringing = new double[CHANNELS];
        return of(powers.length, (t, c) -> {
            ringing[c] = kept * ringing[c] + (t < 2 ? 0 : (1 - kept) * powers[t - 2][c]);
            return ringing[c];
        });
    }
}
