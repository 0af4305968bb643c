package org.earshot.frontend.audio;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Band-limited rate conversion by a polyphase Kaiser-windowed sinc, with no time shift. It is flat to 90% of the lower
 * Nyquist frequency and at least 80 dB down from that frequency on. Instances can be shared between threads.
 */
@API(status = API.Status.INTERNAL)
public final class Resampler {
    private static final double CUTOFF = 0.95;
    private static final int ZERO_CROSSINGS = 56;
    private static final double KAISER_BETA = 8.6;
    private static final int MAX_CACHED = 64;

    /** Rates with no common factor have very many phases. */
    private static final int MOST_TAPS_KEPT = 1 << 23;

    private static final Map<Rates, Resampler> CACHE = new ConcurrentHashMap<>();

    private final int toRate;
    private final int up;
    private final int down;
    private final double bandwidth;
    private final int reach;
    private final AtomicReferenceArray<float @Nullable []> phases;

    private record Rates(int from, int to) {}

    private Resampler(int fromRate, int toRate) {
        Audio.requireSampleRate(fromRate);
        Audio.requireSampleRate(toRate);
        int divisor = ArithmeticUtils.gcd(fromRate, toRate);
        this.toRate = toRate;
        up = toRate / divisor;
        down = fromRate / divisor;
        bandwidth = CUTOFF * Math.min(1, (double) up / down);
        reach = (int) Math.ceil(ZERO_CROSSINGS / bandwidth);
        phases = new AtomicReferenceArray<>(up);
    }

    /** The converter for two rates in hertz. */
    public static Resampler between(int fromRate, int toRate) {
        if (CACHE.size() > MAX_CACHED) {
            CACHE.clear();
        }
        return CACHE.computeIfAbsent(new Rates(fromRate, toRate), rates -> new Resampler(fromRate, toRate));
    }

    Audio apply(float[] input) {
        float[] output = new float[Audio.requireLength(outputLength(input.length))];
        for (int n = 0; n < output.length; n++) {
            output[n] = sampleAt(n, input, 0, input.length);
        }
        return new Audio(output, toRate);
    }

    /** Starts converting a signal that arrives in pieces. The samples equal those of {@link Audio#resampled}. */
    public Conversion stream(DoubleConsumer output) {
        return new Conversion(output);
    }

    private long outputLength(long inputLength) {
        return (inputLength * up + down - 1) / down;
    }

    /** Output sample n, from the {@code count} input samples that start at {@code start}; others count as zero. */
    private float sampleAt(long n, float[] input, long start, int count) {
        float[] taps = taps((int) (n * down % up));
        int first = (int) (n * down / up - reach + 1 - start);
        int end = Math.min(taps.length, count - first);
        double sum = 0;
        for (int i = Math.max(0, -first); i < end; i++) {
            sum += taps[i] * input[first + i];
        }
        return (float) sum;
    }

    private float[] taps(int phase) {
        float[] taps = phases.get(phase);
        if (taps == null) {
            taps = new float[2 * reach];
            double scale = bandwidth / bessel(KAISER_BETA);
            for (int i = 0; i < taps.length; i++) {
                double offset = i - reach + 1 - (double) phase / up;
                double angle = Math.PI * bandwidth * offset;
                double sinc = angle == 0 ? 1 : Math.sin(angle) / angle;
                double window = bessel(KAISER_BETA * Math.sqrt(1 - Math.pow(offset / reach, 2)));
                taps[i] = (float) (scale * sinc * window);
            }
            phases.set(phase, (long) phase * taps.length < MOST_TAPS_KEPT ? taps : null);
        }
        return taps;
    }

    /** The modified Bessel function I0, which Commons Math lacks. */
    private static double bessel(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-12 * sum; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }

    /** One signal on its way through the resampler, in bounded memory. */
    public final class Conversion {
        private final DoubleConsumer output;
        private final float[] recent = new float[4 * reach];
        private long start;
        private int count;
        private long produced;

        private Conversion(DoubleConsumer output) {
            this.output = output;
        }

        /** Takes the next input sample. */
        public void accept(double sample) {
            if (count == recent.length) {
                count = 2 * reach;
                System.arraycopy(recent, count, recent, 0, count);
                start += count;
            }
            recent[count++] = (float) sample;
            while (produced * down / up + reach < start + count) {
                output.accept(sampleAt(produced++, recent, start, count));
            }
        }

        /** Gives the output samples that were waiting for more input. */
        public void finish() {
            while (produced < outputLength(start + count)) {
                output.accept(sampleAt(produced++, recent, start, count));
            }
        }
    }
}
