package org.earshot.recipes.speech;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.text.InputException;
import org.earshot.frontend.audio.Audio;
import org.earshot.recipes.sound.Seeds;

/**
 * Joins single words into strings: one speaker a string, each take once, with gaps between the words and 300 ms of
 * silence at each end. Takes lose their DC offset, and each speaker is brought to one level.
 */
public record Splicer(int minWords, int maxWords, int minGapMs, int maxGapMs) {
    /** The longest gap, unless another is chosen. */
    public static final int USUAL_GAP_MS = 60;
    /** The RMS of each speaker's words. */
    public static final double LEVEL = 1500;

    private static final double MARGIN_SECONDS = 0.3;

    public Splicer {
        if (minWords < 1 || minWords > maxWords || minGapMs < 0 || minGapMs > maxGapMs) {
            throw new InputException("minWords must be from 1 to maxWords, and minGapMs from 0 to maxGapMs");
        }
    }

    public Splicer(int minWords, int maxWords) {
        this(minWords, maxWords, 0, USUAL_GAP_MS);
    }

    /**
     * Splices takes into strings.
     *
     * @param columns the columns in which the takes of a string must agree
     */
    public List<Clip> splice(List<Utterance> takes, List<String> columns, Function<Utterance, Audio> load, long seed) {
        Map<String, List<Utterance>> groups = takes.stream()
                .collect(Collectors.groupingBy(
                        take -> Clip.speakerPrefix(take)
                                + take.part().label()
                                + columns.stream()
                                        .map(column -> "_"
                                                + take.columns()
                                                        .getOrDefault(column, "")
                                                        .replaceAll("[^\\p{L}\\p{N}.-]", "_"))
                                        .collect(Collectors.joining()),
                        TreeMap::new,
                        Collectors.toList()));
        return groups.entrySet().parallelStream()
                .flatMap(group -> spliceGroup(group.getKey(), group.getValue(), load, seed).stream())
                .toList();
    }

    private List<Clip> spliceGroup(String group, List<Utterance> takes, Function<Utterance, Audio> load, long seed) {
        double energy = 0;
        long length = 0;
        for (Utterance take : takes) {
            Audio audio = centred(load.apply(take));
            energy += audio.energy();
            length += audio.length();
        }
        if (energy == 0) {
            throw new InputException(takes.get(0).recording().file() + ": it and all its speaker's takes are silent");
        }
        double gain = LEVEL / Math.sqrt(energy / length);
        Random random = new Random(Seeds.random(seed, "strings", group).nextLong());
        List<Utterance> order = new ArrayList<>(takes);
        Collections.shuffle(order, random);
        List<Clip> strings = new ArrayList<>();
        for (int next = 0; next < order.size(); ) {
            int end = Math.min(order.size(), next + minWords + random.nextInt(maxWords - minWords + 1));
            List<Utterance> words = List.copyOf(order.subList(next, end));
            String id = String.format(Locale.ROOT, "%s_%04d", group, strings.size() + 1);
            strings.add(new Clip(
                    id,
                    words.stream().flatMap(word -> word.words().stream()).toList(),
                    words.get(0),
                    true,
                    () -> join(words.stream().map(load).toList(), Seeds.random(seed, "gaps", id))
                            .scaled(gain)));
            next = end;
        }
        return strings;
    }

    private Audio join(List<Audio> words, RandomGenerator random) {
        int rate = words.get(0).sampleRate();
        int margin = (int) (MARGIN_SECONDS * rate);
        int shortestGap = (int) ((long) minGapMs * rate / 1000);
        int longestGap = (int) ((long) maxGapMs * rate / 1000);
        FloatBuffer string = FloatBuffer.allocate(2 * margin
                + words.stream().mapToInt(word -> word.length() + longestGap).sum());
        for (Audio word : words) {
            string.position(string.position()
                    + (string.position() == 0 ? margin : shortestGap + random.nextInt(longestGap - shortestGap + 1)));
            string.put(centred(word).samples());
        }
        return new Audio(Arrays.copyOf(string.array(), string.position() + margin), rate);
    }

    private static Audio centred(Audio take) {
        float[] samples = take.samples().clone();
        double sum = 0;
        for (float sample : samples) {
            sum += sample;
        }
        float mean = (float) (sum / samples.length);
        for (int n = 0; n < samples.length; n++) {
            samples[n] -= mean;
        }
        return new Audio(samples, take.sampleRate());
    }
}
