package org.earshot.recipes.speech;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Finds the speech in a clip. Each octave is measured against its own quietest stretch, so that hum and steady noise
 * count for nothing however loud they are, and a running median takes out clicks. Lengths are in frames of 10 ms.
 */
final class Endpointer {
    /** Frames from {@code first} up to, but without, {@code end}. */
    record Span(int first, int end) {
        int length() {
            return end - first;
        }
    }

    private static final double[] BAND_EDGES_HERTZ = {100, 300, 600, 1200, 2400, 4800, 9600};
    /** Steady noise seldom rises this far above its quietest stretch. */
    private static final double ABOVE_FLOOR = 5;

    private static final int FLOOR_FRAMES = 7;
    /** The median's half width. A click reaches three frames, and is outvoted. */
    private static final int CLICK_FRAMES = 3;

    /** Words begin with faint sounds, but what is as faint at their end is the room. */
    private static final double ONSET_SHARE = Math.pow(10, -40 / 10.0);

    private static final double DECAY_SHARE = Math.pow(10, -30 / 10.0);
    /** The closure of a doubled stop can last this long. */
    private static final int LONGEST_CLOSURE = 20;
    /** A sound further off belongs to the speech only if it is as long and as loud as a syllable. */
    private static final int SYLLABLE_FRAMES = 10;

    private static final double SYLLABLE_SHARE = Math.pow(10, -15 / 10.0);
    /** With less than this around its speech, a clip has been trimmed already and its floor is not silence. */
    private static final int LEAST_SILENCE = 15;

    private Endpointer() {}

    /** Where the speech is; nothing if no silence can be told from it. */
    static Optional<Span> find(Spectrogram spectrogram) {
        if (spectrogram.frames() <= LEAST_SILENCE) {
            return Optional.empty();
        }
        double[] power = median(aboveBackground(spectrogram));
        int loudest = new ArrayRealVector(power, false).getMaxIndex();
        double peak = power[loudest];
        int first = loudest;
        int end = loudest + 1;
        List<Span> onsets = runsAbove(power, ONSET_SHARE * peak);
        for (int i = onsets.size() - 1; i >= 0; i--) {
            Span run = onsets.get(i);
            if (run.first() < first && (first - run.end() <= LONGEST_CLOSURE || isSyllable(run, power, peak))) {
                first = run.first();
            }
        }
        for (Span run : runsAbove(power, DECAY_SHARE * peak)) {
            if (run.end() > end && (run.first() - end <= LONGEST_CLOSURE || isSyllable(run, power, peak))) {
                end = run.end();
            }
        }
        Span speech = new Span(first, end);
        return peak > 0 && speech.length() > CLICK_FRAMES && power.length - speech.length() >= LEAST_SILENCE
                ? Optional.of(speech)
                : Optional.empty();
    }

    private static double[] aboveBackground(Spectrogram spectrogram) {
        double[] excess = new double[spectrogram.frames()];
        for (int band = 1; band < BAND_EDGES_HERTZ.length; band++) {
            double[] power = spectrogram.band(BAND_EDGES_HERTZ[band - 1], BAND_EDGES_HERTZ[band]);
            double floor = floor(power);
            for (int t = 0; t < excess.length; t++) {
                excess[t] += Math.max(0, power[t] - ABOVE_FLOOR * floor);
            }
        }
        return excess;
    }

    /** Digital silence is padding, and says nothing of the background beside it. */
    private static double floor(double[] power) {
        double[] recorded = Arrays.stream(power).filter(value -> value > 0).toArray();
        return IntStream.rangeClosed(0, recorded.length - FLOOR_FRAMES)
                .mapToDouble(t -> StatUtils.sum(recorded, t, FLOOR_FRAMES) / FLOOR_FRAMES)
                .min()
                .orElse(0);
    }

    private static double[] median(double[] power) {
        double[] smooth = new double[power.length];
        double[] around = new double[2 * CLICK_FRAMES + 1];
        for (int t = 0; t < power.length; t++) {
            for (int i = 0; i < around.length; i++) {
                int at = t + i - CLICK_FRAMES;
                around[i] = at < 0 || at >= power.length ? 0 : power[at];
            }
            Arrays.sort(around);
            smooth[t] = around[CLICK_FRAMES];
        }
        return smooth;
    }

    private static List<Span> runsAbove(double[] power, double threshold) {
        List<Span> runs = new ArrayList<>();
        int first = 0;
        for (int t = 0; t <= power.length; t++) {
            if (t == power.length || power[t] <= threshold) {
                if (t > first) {
                    runs.add(new Span(first, t));
                }
                first = t + 1;
            }
        }
        return runs;
    }

    private static boolean isSyllable(Span run, double[] power, double peak) {
        return run.length() >= SYLLABLE_FRAMES
                && StatUtils.max(power, run.first(), run.length()) >= SYLLABLE_SHARE * peak;
    }
}
