package org.earshot.recipes.speech;

import java.util.List;
import java.util.random.RandomGenerator;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * The steady sound behind a recording's speech.
 *
 * @param spectrum power in the bins of a {@link Spectrogram}
 */
record Background(float[] spectrum) {
    double power() {
        double sum = 0;
        for (float bin : spectrum) {
            sum += bin;
        }
        return sum;
    }

    /** As it would be in a recording that is multiplied by a gain. */
    Background scaled(double gain) {
        float[] scaled = new float[spectrum.length];
        for (int k = 0; k < scaled.length; k++) {
            scaled[k] = (float) (gain * gain * spectrum[k]);
        }
        return new Background(scaled);
    }

    static Background mean(List<Background> some) {
        float[] mean = new float[some.get(0).spectrum.length];
        for (Background one : some) {
            for (int k = 0; k < mean.length; k++) {
                mean[k] += one.spectrum[k] / some.size();
            }
        }
        return new Background(mean);
    }

    /** Noise of this spectrum: overlapping frames of random phase, under a window whose squares sum to one. */
    float[] synthesise(int length, RandomGenerator random) {
        int hop = spectrum.length;
        FloatFFT_1D fft = Spectrogram.transform(2 * hop);
        float[] window = new float[2 * hop];
        for (int n = 0; n < window.length; n++) {
            window[n] = (float) Math.sin(Math.PI * (n + 0.5) / window.length);
        }
        float[] noise = new float[length];
        float[] frame = new float[2 * hop];
        for (int start = -hop; start < length; start += hop) {
            frame[0] = 0;
            frame[1] = 0;
            for (int k = 1; k < hop; k++) {
                double amplitude = hop * Math.sqrt(spectrum[k]);
                frame[2 * k] = (float) (amplitude * random.nextGaussian());
                frame[2 * k + 1] = (float) (amplitude * random.nextGaussian());
            }
            fft.realInverse(frame, true);
            for (int n = Math.max(0, -start); n < Math.min(frame.length, length - start); n++) {
                noise[start + n] += window[n] * frame[n];
            }
        }
        return noise;
    }
}
