package org.earshot.frontend.audio;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * One channel of sound. The array is shared, not copied.
 *
 * @param samples on the 16-bit scale (±32768) whatever the file held, because several methods have absolute floors
 * @param sampleRate in hertz
 */
@API(status = API.Status.STABLE)
public record Audio(float[] samples, int sampleRate) {
    /** Above any recorder's rate. It keeps a damaged header from sizing filters and frames. */
    public static final int MAX_SAMPLE_RATE = 768_000;

    /** The most samples in a recording: over four hours at 16 kHz, and a gigabyte of memory. */
    public static final int MAX_LENGTH = 250_000_000;

    public Audio {
        requireSampleRate(sampleRate);
    }

    static int requireLength(long length) {
        if (length > MAX_LENGTH) {
            throw new AudioException("longer than the limit of " + MAX_LENGTH + " samples; cut it into parts");
        }
        return (int) length;
    }

    static void requireSampleRate(long sampleRate) {
        if (sampleRate < 1 || sampleRate > MAX_SAMPLE_RATE) {
            throw new AudioException("the sample rate must be 1 to " + MAX_SAMPLE_RATE + " Hz, not " + sampleRate);
        }
    }

    public int length() {
        return samples.length;
    }

    public double seconds() {
        return (double) samples.length / sampleRate;
    }

    /** The samples from {@code from} up to, but without, {@code to}. */
    public Audio slice(int from, int to) {
        return new Audio(Arrays.copyOfRange(samples, from, to), sampleRate);
    }

    /** This sound multiplied by a linear gain. Nothing clips. */
    public Audio scaled(double gain) {
        float[] scaled = new float[samples.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = (float) (samples[i] * gain);
        }
        return new Audio(scaled, sampleRate);
    }

    /** This sound, turned down if 16 bits could not hold it. */
    public Audio unclipped() {
        for (float sample : samples) {
            if (Math.round(sample) != (short) Math.round(sample)) {
                return scaled(Short.MAX_VALUE / peak());
            }
        }
        return this;
    }

    /** The sum of the squared samples. */
    public double energy() {
        double sum = 0;
        for (float sample : samples) {
            sum += (double) sample * sample;
        }
        return sum;
    }

    /** The largest magnitude of a sample. */
    public double peak() {
        float peak = 0;
        for (float sample : samples) {
            peak = Math.max(peak, Math.abs(sample));
        }
        return peak;
    }

    /** The root mean square; 0 when there are no samples. */
    public double rms() {
        return samples.length == 0 ? 0 : Math.sqrt(energy() / samples.length);
    }

    /** This sound at another rate, through a {@link Resampler}. */
    public Audio resampled(int newRate) {
        return newRate == sampleRate
                ? this
                : Resampler.between(sampleRate, newRate).apply(samples);
    }
}
