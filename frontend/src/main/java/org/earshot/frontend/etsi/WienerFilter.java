package org.earshot.frontend.etsi;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.earshot.frontend.block.Block;
import org.earshot.frontend.block.Vectors;

/** One of the two noise-reducing stages. It designs a filter for each block, two blocks after receiving it. */
final class WienerFilter {
    static final int BINS = CoarseSpectrum.BINS;

    private static final int BLOCK = AdvancedFrontEnd.BLOCK;
    private static final int HISTORY = 3 * BLOCK;
    private static final int ANALYSIS_START = BLOCK - 20;
    private static final double LEAST_SNR = 0.079432823;

    private final NoiseEstimate estimate;
    private final CoarseSpectrum spectrum;
    private final double[] noise = new double[BINS];
    private final double[] denoised = new double[BINS];
    private final double[] gains = new double[BINS];
    private final double[] mean = new double[BINS];
    private final double[] observed = new double[BINS];
    private double[] previousPower = new double[BINS];
    private long t = -2;

    /** The blocks that were loaded, after the three before them. */
    private double[] samples = new double[HISTORY];

    private Block powers = new Block(0);
    private int taken;

    WienerFilter(NoiseEstimate estimate, CoarseSpectrum spectrum) {
        this.estimate = estimate;
        this.spectrum = spectrum;
        Arrays.fill(noise, AdvancedFrontEnd.FLOOR);
    }

    /** Analyses the next blocks together, once all earlier ones have been taken. */
    void load(List<double[]> blocks) {
        double[] earlier = samples;
        if (samples.length < HISTORY + blocks.size() * BLOCK) {
            samples = new double[HISTORY + blocks.size() * BLOCK];
        }
        System.arraycopy(earlier, taken * BLOCK, samples, 0, HISTORY);
        for (int i = 0; i < blocks.size(); i++) {
            System.arraycopy(blocks.get(i), 0, samples, HISTORY + i * BLOCK, BLOCK);
        }
        powers = spectrum.of(samples, ANALYSIS_START, blocks.size());
        taken = 0;
    }

    /** Takes the next block, and says whether an earlier one is now ready to be {@link #filtered}. */
    boolean take() {
        double[] power = powers.frame(taken++);
        if (++t < 1) {
            return false;
        }
        for (int j = 0; j < BINS; j++) {
            mean[j] = (power[j] + previousPower[j]) * 0.5;
        }
        previousPower = power;
        estimate.update(noise, t, Vectors.sumOfSquares(samples, taken * BLOCK, BLOCK), mean);
        // In short loops, which the JIT vectorises.
        for (int j = 0; j < BINS; j++) {
            observed[j] = Math.sqrt(mean[j]) / noise[j];
        }
        for (int j = 0; j < BINS; j++) {
            double prior = 0.98 * denoised[j] / noise[j] + 0.02 * Math.max(0, observed[j] - 1);
            gains[j] = prior / (1 + prior) * observed[j];
        }
        for (int j = 0; j < BINS; j++) {
            double snr = Math.max(LEAST_SNR, gains[j]);
            gains[j] = snr / (1 + snr);
            denoised[j] = gains[j] * Math.sqrt(power[j]);
        }
        return true;
    }

    double denoisedSum() {
        return StatUtils.sum(denoised);
    }

    double noiseSum() {
        return StatUtils.sum(noise);
    }

    /** The filter for the block at work. A strength of 1 applies the gains in full, and 0 changes nothing. */
    double[] taps(double strength) {
        return WarpedResponse.taps(gains, strength);
    }

    double[] filtered(double[] taps) {
        double[] x = samples;
        double[] block = new double[BLOCK];
        for (int n = 0; n < BLOCK; n++) {
            int at = taken * BLOCK + n;
            double sum = taps[0] * x[at];
            for (int i = 1; i <= WarpedResponse.REACH; i++) {
                sum += taps[i] * (x[at - i] + x[at + i]);
            }
            block[n] = sum;
        }
        return block;
    }
}
