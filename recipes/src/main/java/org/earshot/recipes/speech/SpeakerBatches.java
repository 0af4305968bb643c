package org.earshot.recipes.speech;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.earshot.frontend.feature.Features;
import org.earshot.recognizer.training.SpeakerNormalisation;

/** Goes through utterances a batch at a time, so that memory does not grow with their number. */
public final class SpeakerBatches<T> {
    private static final int BATCH = 1000;

    private final SpeakerNormalisation normalisation;
    private final Function<T, String> speaker;
    private final Function<List<T>, List<Features>> extract;

    /**
     * Prepares to batch. Where speakers are normalised, a batch holds them whole.
     *
     * @param speaker empty if unknown
     */
    public SpeakerBatches(
            SpeakerNormalisation normalisation,
            Function<T, String> speaker,
            Function<List<T>, List<Features>> extract) {
        this.normalisation = normalisation;
        this.speaker = speaker;
        this.extract = extract;
    }

    /** Works on each utterance's normalised features, in parallel, and gives the results in order. */
    public <R> List<R> map(List<T> utterances, BiFunction<T, Features, R> work) {
        Map<Object, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < utterances.size(); i++) {
            String name = normalisation == SpeakerNormalisation.NONE ? "" : speaker.apply(utterances.get(i));
            groups.computeIfAbsent(name.isEmpty() ? i : name, first -> new ArrayList<>())
                    .add(i);
        }
        Map<Integer, R> results = new TreeMap<>();
        List<Integer> batch = new ArrayList<>();
        for (Iterator<List<Integer>> next = groups.values().iterator(); next.hasNext(); ) {
            batch.addAll(next.next());
            if (batch.size() >= BATCH || !next.hasNext()) {
                Iterator<R> done = mapBatch(batch.stream().map(utterances::get).toList(), work)
                        .iterator();
                batch.forEach(index -> results.put(index, done.next()));
                batch.clear();
            }
        }
        return List.copyOf(results.values());
    }

    private <R> List<R> mapBatch(List<T> batch, BiFunction<T, Features, R> work) {
        List<Features> raw = extract.apply(batch);
        List<float[][]> frames = normalisation.apply(
                raw.stream().map(Features::frames).toList(),
                batch.stream().map(speaker).toList());
        return IntStream.range(0, batch.size())
                .parallel()
                .mapToObj(i -> work.apply(
                        batch.get(i), new Features(frames.get(i), raw.get(i).shiftSeconds())))
                .toList();
    }
}
