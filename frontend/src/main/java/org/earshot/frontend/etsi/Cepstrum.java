package org.earshot.frontend.etsi;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.earshot.frontend.spectrum.FilterBank;
import org.earshot.frontend.spectrum.PowerSpectrum;

/** The standard's mel cepstrum and log energy, with a blind equaliser that draws c1 to c12 toward a flat spectrum's. */
final class Cepstrum {
    static final int VALUES = 14;
    static final int CHANNELS = 23;
    static final int C0 = 12;
    static final int ENERGY = 13;

    private static final int FRAME = AdvancedFrontEnd.FRAME;
    private static final int BINS = 129;
    private static final int[] EDGES = {
        2, 4, 6, 8, 11, 13, 16, 19, 22, 26, 30, 34, 38, 43, 48, 54, 60, 66, 73, 81, 89, 97, 107, 117, 128
    };
    private static final FilterBank BANK = new FilterBank(CHANNELS, BINS, Cepstrum::weight);
    private static final double[] HAMMING = IntStream.range(0, FRAME)
            .mapToDouble(i -> 0.54 - 0.46 * Math.cos(2 * Math.PI * (i + 0.5) / FRAME))
            .toArray();
    private static final double[][] COSINES = IntStream.range(0, CHANNELS)
            .mapToObj(q -> IntStream.rangeClosed(0, C0)
                    .mapToDouble(i -> Math.cos(Math.PI * (i == C0 ? 0 : i + 1) * (q + 0.5) / CHANNELS))
                    .toArray())
            .toArray(double[][]::new);
    private static final double[] FLAT =
            transform(DoubleStream.generate(() -> 1).limit(BINS).toArray());

    private final PowerSpectrum spectrum = new PowerSpectrum(FRAME);
    private final double[] bias = new double[C0];

    /** The values of the next frame, which comes with the one sample before it. */
    double[] of(double[] samples) {
        double[] frame = weightedFrame(samples);
        double[] windowed = new double[FRAME];
        Arrays.setAll(windowed, i -> (frame[i] - 0.9 * (i == 0 ? samples[0] : frame[i - 1])) * HAMMING[i]);
        double[] values = transform(spectrum.of(windowed));
        values[ENERGY] = Math.max(-50, Math.log(StatUtils.sumSq(frame)));
        double step = 9.0 / 1024 * Math.min(1, Math.max(0, values[ENERGY] - 211.0 / 64));
        for (int i = 0; i < C0; i++) {
            values[i] -= bias[i];
            bias[i] += step * (values[i] - FLAT[i]);
        }
        return values;
    }

    static double[] weightedFrame(double[] samples) {
        return WaveformWeighting.apply(Arrays.copyOfRange(samples, 1, samples.length));
    }

    private static double[] transform(double[] power) {
        double[] channels = BANK.apply(power);
        double[] values = new double[VALUES];
        for (int q = 0; q < CHANNELS; q++) {
            double log = Math.log(Math.max(AdvancedFrontEnd.FLOOR, channels[q]));
            for (int i = 0; i <= C0; i++) {
                values[i] += COSINES[q][i] * log;
            }
        }
        return values;
    }

    private static double weight(int channel, int bin) {
        int centre = EDGES[channel + 1];
        int edge = EDGES[bin <= centre ? channel : channel + 2];
        return 1 - Math.abs(bin - centre) / (Math.abs(edge - centre) + 1.0);
    }
}
