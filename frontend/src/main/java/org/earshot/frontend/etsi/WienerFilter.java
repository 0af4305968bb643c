package org.earshot.frontend.etsi;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.earshot.frontend.spectrum.PowerSpectrum;

/** One of the two noise-reducing stages. It designs a filter for each block, two blocks after receiving it. */
final class WienerFilter {
    static final int BINS = 65;

    private static final int BLOCK = AdvancedFrontEnd.BLOCK;
    private static final int ANALYSIS_START = BLOCK - 20;
    private static final double LEAST_SNR = 0.079432823;
    private static final double[] HANN = IntStream.range(0, AdvancedFrontEnd.FRAME)
            .mapToDouble(i -> 0.5 - 0.5 * Math.cos(2 * Math.PI * (i + 0.5) / AdvancedFrontEnd.FRAME))
            .toArray();

    private final NoiseEstimate estimate;
    private final PowerSpectrum spectrum = new PowerSpectrum(AdvancedFrontEnd.FRAME);

    /** The block at work, with one before it and two after. */
    private final double[] samples = new double[4 * BLOCK];

    private final double[] noise = new double[BINS];
    private final double[] denoised = new double[BINS];
    private final double[] gains = new double[BINS];
    private double[] previousPower = new double[BINS];
    private long t = -2;

    WienerFilter(NoiseEstimate estimate) {
        this.estimate = estimate;
        Arrays.fill(noise, AdvancedFrontEnd.FLOOR);
    }

    /** Takes the next block, and says whether an earlier one is now ready to be {@link #filtered}. */
    boolean take(double[] block) {
        System.arraycopy(samples, BLOCK, samples, 0, 3 * BLOCK);
        System.arraycopy(block, 0, samples, 3 * BLOCK, BLOCK);
        if (++t < 1) {
            return false;
        }
        double[] power = power();
        double[] mean = new double[BINS];
        Arrays.setAll(mean, j -> (power[j] + previousPower[j]) / 2);
        previousPower = power;
        estimate.update(noise, t, Arrays.copyOfRange(samples, BLOCK, 2 * BLOCK), mean);
        for (int j = 0; j < BINS; j++) {
            double observed = Math.sqrt(mean[j]) / noise[j];
            double prior = 0.98 * denoised[j] / noise[j] + 0.02 * Math.max(0, observed - 1);
            double snr = Math.max(LEAST_SNR, prior / (1 + prior) * observed);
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

    /** The block at work. A strength of 1 applies the gains in full, and 0 leaves the block as it was. */
    double[] filtered(double strength) {
        double[] taps = WarpedResponse.taps(gains, strength);
        double[] block = new double[BLOCK];
        for (int i = -WarpedResponse.REACH; i <= WarpedResponse.REACH; i++) {
            double tap = taps[Math.abs(i)];
            for (int n = 0; n < BLOCK; n++) {
                block[n] += tap * samples[BLOCK + n - i];
            }
        }
        return block;
    }

    private double[] power() {
        double[] frame = Arrays.copyOfRange(samples, ANALYSIS_START, ANALYSIS_START + HANN.length);
        double[] fine = spectrum.of(MathArrays.ebeMultiply(frame, HANN));
        double[] power = new double[BINS];
        Arrays.setAll(power, j -> j == BINS - 1 ? fine[2 * j] : (fine[2 * j] + fine[2 * j + 1]) / 2);
        return power;
    }
}
