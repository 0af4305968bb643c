package org.earshot.recipes.speech;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.earshot.frontend.audio.Audio;
import org.jtransforms.fft.FloatFFT_1D;

/** The short-time power spectra of a take, scaled so that a frame's bins sum to its mean square. */
final class Spectrogram {
    static final double HOP_SECONDS = 0.01;

    private static final double WINDOW_SECONDS = 0.03;
    private static final Map<Integer, FloatFFT_1D> TRANSFORMS = new ConcurrentHashMap<>();

    private final int hop;
    private final int window;
    private final double binHertz;
    private final float[][] power;

    Spectrogram(Audio audio) {
        hop = (int) (HOP_SECONDS * audio.sampleRate());
        window = (int) (WINDOW_SECONDS * audio.sampleRate());
        int size = 2 * binCount(audio.sampleRate());
        binHertz = (double) audio.sampleRate() / size;
        float[] hann = new float[window];
        for (int n = 0; n < window; n++) {
            hann[n] =
                    (float) (Math.pow(Math.sin(Math.PI * (n + 0.5) / window), 2) / Math.sqrt(3.0 * window * size / 16));
        }
        FloatFFT_1D fft = transform(size);
        power = new float[audio.length() < window ? 0 : 1 + (audio.length() - window) / hop][size / 2];
        float[] samples = audio.samples();
        float[] frame = new float[size];
        for (int t = 0; t < power.length; t++) {
            for (int n = 0; n < window; n++) {
                frame[n] = hann[n] * samples[t * hop + n];
            }
            Arrays.fill(frame, window, size, 0);
            fft.realForward(frame);
            for (int k = 1; k < size / 2; k++) {
                power[t][k] = frame[2 * k] * frame[2 * k] + frame[2 * k + 1] * frame[2 * k + 1];
            }
        }
    }

    static int binCount(int sampleRate) {
        return Integer.highestOneBit((int) (WINDOW_SECONDS * sampleRate));
    }

    static FloatFFT_1D transform(int size) {
        return TRANSFORMS.computeIfAbsent(size, first -> new FloatFFT_1D(size));
    }

    int frames() {
        return power.length;
    }

    /** The sample in the middle of a frame. */
    int centre(int frame) {
        return frame * hop + window / 2;
    }

    /** Each frame's power from one frequency up to another. */
    double[] band(double lowHertz, double highHertz) {
        double[] sums = new double[power.length];
        for (int t = 0; t < power.length; t++) {
            int end = (int) Math.min(power[t].length, Math.ceil(highHertz / binHertz));
            for (int k = (int) Math.ceil(lowHertz / binHertz); k < end; k++) {
                sums[t] += power[t][k];
            }
        }
        return sums;
    }

    /** The mean spectrum of some frames. */
    float[] mean(List<Integer> frames, int bins) {
        float[] mean = new float[bins];
        for (int t : frames) {
            for (int k = 0; k < bins; k++) {
                mean[k] += power[t][k] / frames.size();
            }
        }
        return mean;
    }
}
