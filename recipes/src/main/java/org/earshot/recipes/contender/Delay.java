package org.earshot.recipes.contender;

import org.earshot.frontend.audio.Audio;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Measures how late a processed signal is, by the cross-correlation with the phase transform (Knapp and Carter, 1976).
 * Whitening leaves one sharp peak, where a plain correlation of voiced speech has one for each period.
 */
final class Delay {
    private static final double MOST_SECONDS = 0.5;
    private static final double MEASURED_SECONDS = 30;

    /** Bins this far below the mean hold only rounding, and are not raised to the others' level. */
    private static final double FLOOR = 1e-10;

    /** Both signals are cut at the same place, and that step would show as a peak at no delay. */
    private static final double FADE_SECONDS = 0.1;

    /** Unrelated signals give peaks of up to five times the RMS. */
    private static final double LEAST_PEAK = 8;

    private Delay() {}

    /** In samples, and negative if it is early. It is 0 unless another delay is plain to see. */
    static int of(Audio processed, Audio original) {
        int length = (int)
                Math.min(MEASURED_SECONDS * original.sampleRate(), Math.max(processed.length(), original.length()));
        int reach = (int) Math.min(MOST_SECONDS * original.sampleRate(), length / 2.0);
        double[] correlation =
                whitenedCorrelation(processed, original, length, 2 * Integer.highestOneBit(length + reach + 1));
        int best = 0;
        double energy = 0;
        for (int lag = -reach; lag <= reach; lag++) {
            double value = correlation[Math.floorMod(lag, correlation.length)];
            energy += value * value;
            best = value > correlation[Math.floorMod(best, correlation.length)] ? lag : best;
        }
        double peak = correlation[Math.floorMod(best, correlation.length)];
        return peak > LEAST_PEAK * Math.sqrt(energy / (2 * reach + 1)) ? best : 0;
    }

    private static double[] whitenedCorrelation(Audio late, Audio early, int length, int size) {
        DoubleFFT_1D fft = new DoubleFFT_1D(size);
        double[] first = spectrum(late, length, size, fft);
        double[] second = spectrum(early, length, size, fft);
        double[] cross = new double[size];
        double sum = 0;
        for (int k = 2; k < size; k += 2) {
            cross[k] = first[k] * second[k] + first[k + 1] * second[k + 1];
            cross[k + 1] = first[k + 1] * second[k] - first[k] * second[k + 1];
            sum += magnitude(cross, k);
        }
        double floor = FLOOR * sum / size + Double.MIN_NORMAL;
        for (int k = 2; k < size; k += 2) {
            double scale = magnitude(cross, k) + floor;
            cross[k] /= scale;
            cross[k + 1] /= scale;
        }
        fft.realInverse(cross, true);
        return cross;
    }

    private static double magnitude(double[] spectrum, int k) {
        return Math.sqrt(spectrum[k] * spectrum[k] + spectrum[k + 1] * spectrum[k + 1]);
    }

    private static double[] spectrum(Audio audio, int length, int size, DoubleFFT_1D fft) {
        double[] values = new double[size];
        int end = Math.min(length, audio.length());
        double fade = Math.min(FADE_SECONDS * audio.sampleRate(), end / 2.0);
        for (int n = 0; n < end; n++) {
            double edge = Math.min(n, end - 1 - n);
            values[n] = audio.samples()[n] * (edge < fade ? Math.pow(Math.sin(Math.PI / 2 * edge / fade), 2) : 1);
        }
        fft.realForward(values);
        return values;
    }
}
