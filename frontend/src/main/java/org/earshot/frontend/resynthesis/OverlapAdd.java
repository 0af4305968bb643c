package org.earshot.frontend.resynthesis;

import java.util.Arrays;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.stage.Framing;
import org.earshot.frontend.stage.FrontEndException;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Changes the magnitudes of a short-time Fourier transform and keeps its phases. The frames are windowed again, added,
 * and divided by the sum of the squared windows (Griffin and Lim, 1984), so unchanged magnitudes give the input back.
 */
final class OverlapAdd {
    /** The gain of a bin of a frame, which has this magnitude. */
    interface Gains {
        double at(int frame, int bin, double magnitude);
    }

    private final int length;
    private final int shift;
    private final double[] window;

    /**
     * Prepares a transform.
     *
     * @param alpha of the window, as in the stage HammingWindow
     */
    OverlapAdd(Framing framing, double alpha) {
        length = framing.length();
        shift = framing.shift();
        if (2 * shift > length) {
            throw new FrontEndException("its frames must overlap by half or more to be added up again");
        }
        window = new double[length];
        Arrays.setAll(window, n -> 1 - alpha - alpha * Math.cos(2 * Math.PI * n / (length - 1)));
    }

    int fftSize() {
        return Integer.highestOneBit(2 * length - 1);
    }

    /** The sound with each end mirrored outwards, so that its first and last samples lie in as many frames as any. */
    Audio padded(Audio audio) {
        float[] samples = new float[margin() + audio.length() + length];
        int period = Math.max(1, 2 * (audio.length() - 1));
        for (int n = 0; n < samples.length; n++) {
            int place = Math.floorMod(n - margin(), period);
            samples[n] = audio.samples()[Math.min(place, period - place)];
        }
        return new Audio(samples, audio.sampleRate());
    }

    Audio unpadded(Audio padded) {
        return padded.slice(margin(), padded.length() - length);
    }

    private int margin() {
        return length - shift;
    }

    int frameCount(Audio padded) {
        return 1 + (padded.length() - length) / shift;
    }

    Audio apply(Audio padded, Gains gains) {
        DoubleFFT_1D fft = new DoubleFFT_1D(fftSize());
        double[] work = new double[fftSize()];
        float[] sum = new float[padded.length()];
        float[] weight = new float[padded.length()];
        for (int frame = 0; frame < frameCount(padded); frame++) {
            int start = frame * shift;
            Arrays.setAll(work, n -> n < length ? window[n] * padded.samples()[start + n] : 0);
            fft.realForward(work);
            // JTransforms packs the two purely real bins into the first pair.
            work[0] *= gains.at(frame, 0, Math.abs(work[0]));
            work[1] *= gains.at(frame, work.length / 2, Math.abs(work[1]));
            for (int k = 2; k < work.length; k += 2) {
                double gain = gains.at(frame, k / 2, Math.sqrt(work[k] * work[k] + work[k + 1] * work[k + 1]));
                work[k] *= gain;
                work[k + 1] *= gain;
            }
            fft.realInverse(work, true);
            for (int n = 0; n < length; n++) {
                sum[start + n] += (float) (window[n] * work[n]);
                weight[start + n] += (float) (window[n] * window[n]);
            }
        }
        for (int n = 0; n < sum.length; n++) {
            sum[n] = weight[n] > 0 ? sum[n] / weight[n] : 0;
        }
        return new Audio(sum, padded.sampleRate());
    }
}
