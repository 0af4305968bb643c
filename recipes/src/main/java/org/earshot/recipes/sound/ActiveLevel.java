package org.earshot.recipes.sound;

import org.apiguardian.api.API;
import org.earshot.frontend.audio.Audio;

/**
 * The level of speech while it is active, by ITU-T P.56 method B.
 *
 * @param rms on the 16-bit scale; 0 for silence
 * @param activity the share of the time that counts as speech
 */
@API(status = API.Status.INTERNAL)
public record ActiveLevel(double rms, double activity) {
    private static final double TIME_CONSTANT_SECONDS = 0.03;
    private static final double HANGOVER_SECONDS = 0.2;
    private static final double MARGIN_DB = 15.9;
    /** Thresholds are powers of two. They go past the standard's at both ends, since floating point does. */
    private static final int LOWEST_EXPONENT = -24;

    private static final int THRESHOLDS = 64;

    public static ActiveLevel of(Audio audio) {
        double energy = audio.energy();
        long[] active = activeSamples(audio);
        double rms = audio.rms();
        double excess = 0;
        // The level lies where the level measured above a threshold exceeds that threshold by the margin.
        for (int j = 0; j < THRESHOLDS && active[j] > 0; j++) {
            double measured = Math.sqrt(energy / active[j]);
            double next = 20 * Math.log10(Math.scalb(measured, -(LOWEST_EXPONENT + j))) - MARGIN_DB;
            if (next <= 0) {
                rms *= Math.pow(measured / rms, excess / (excess - next));
                break;
            }
            rms = measured;
            excess = next;
        }
        return new ActiveLevel(rms, rms == 0 ? 0 : energy / (rms * rms) / audio.length());
    }

    /** Decibels from full scale. */
    public double decibels() {
        return 20 * Math.log10(rms / 32768);
    }

    /** For each threshold, the samples for which the envelope is above it or was within the hangover. */
    private static long[] activeSamples(Audio audio) {
        double decay = Math.exp(-1 / (audio.sampleRate() * TIME_CONSTANT_SECONDS));
        long hangover = Math.round(audio.sampleRate() * HANGOVER_SECONDS);
        long[] active = new long[THRESHOLDS];
        long[] countedUpTo = new long[THRESHOLDS];
        float[] samples = audio.samples();
        double smooth = 0;
        double envelope = 0;
        int passed = 0;
        int runStart = 0;
        for (int n = 0; n <= samples.length; n++) {
            int nowPassed = 0;
            if (n < samples.length) {
                smooth = decay * smooth + (1 - decay) * Math.abs(samples[n]);
                envelope = decay * envelope + (1 - decay) * smooth;
                nowPassed = Math.max(0, Math.min(THRESHOLDS, Math.getExponent(envelope) - LOWEST_EXPONENT + 1));
            }
            if (nowPassed != passed) {
                long end = Math.min(samples.length, n + hangover);
                for (int j = 0; j < passed; j++) {
                    active[j] += end - Math.max(runStart, countedUpTo[j]);
                    countedUpTo[j] = end;
                }
                passed = nowPassed;
                runStart = n;
            }
        }
        return active;
    }
}
