package org.earshot.recipes.speech;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.earshot.frontend.feature.Features;
import org.earshot.recognizer.training.SpeakerFrames;
import org.earshot.recognizer.training.SpeakerNormalisation;

/** Goes through utterances a batch at a time, so that memory does not grow with their number. */
@API(status = API.Status.INTERNAL)
public final class SpeakerBatches<T> {
    private static final int BATCH = 1000;

    /** Some utterances, with their features as the front-end gave them and their speakers. */
    public record Batch<T>(List<T> utterances, List<Features> features, List<String> speakers) {
        public List<float[][]> frames() {
            return features.stream().map(Features::frames).toList();
        }
    }

    private final SpeakerNormalisation normalisation;
    private final boolean keepsSpeakersWhole;
    private final Function<T, String> speaker;
    private final Function<List<T>, List<Features>> extract;

    /**
     * Prepares to batch.
     *
     * @param speaker empty if unknown
     */
    public SpeakerBatches(
            boolean keepsSpeakersWhole, Function<T, String> speaker, Function<List<T>, List<Features>> extract) {
        this(SpeakerNormalisation.NONE, keepsSpeakersWhole, speaker, extract);
    }

    /**
     * Prepares to batch for {@link #map}.
     *
     * @deprecated a {@code SpeakerDecoder} normalises for itself; use the other constructor and {@link #mapBatches}
     */
    @Deprecated
    public SpeakerBatches(
            SpeakerNormalisation normalisation,
            Function<T, String> speaker,
            Function<List<T>, List<Features>> extract) {
        this(normalisation, normalisation != SpeakerNormalisation.NONE, speaker, extract);
    }

    private SpeakerBatches(
            SpeakerNormalisation normalisation,
            boolean keepsSpeakersWhole,
            Function<T, String> speaker,
            Function<List<T>, List<Features>> extract) {
        this.normalisation = normalisation;
        this.keepsSpeakersWhole = keepsSpeakersWhole;
        this.speaker = speaker;
        this.extract = extract;
    }

    /** Does work that gives a result for each utterance of a batch, and gives all the results in the first order. */
    public <R> List<R> mapBatches(List<T> utterances, Function<Batch<T>, List<R>> work) {
        Iterator<List<Integer>> groups = SpeakerFrames.groups(utterances.stream()
                        .map(utterance -> keepsSpeakersWhole ? speaker.apply(utterance) : "")
                        .toList())
                .iterator();
        Map<Integer, R> results = new TreeMap<>();
        List<Integer> indices = new ArrayList<>();
        while (groups.hasNext()) {
            indices.addAll(groups.next());
            if (indices.size() >= BATCH || !groups.hasNext()) {
                List<T> batch = indices.stream().map(utterances::get).toList();
                Iterator<R> done = work.apply(new Batch<>(
                                batch,
                                extract.apply(batch),
                                batch.stream().map(speaker).toList()))
                        .iterator();
                indices.forEach(index -> results.put(index, done.next()));
                indices.clear();
            }
        }
        return List.copyOf(results.values());
    }

    /**
     * Works on each utterance's normalised features, in parallel, and gives the results in order.
     *
     * @deprecated adaptation needs a speaker's utterances together; use {@link #mapBatches}
     */
    @Deprecated
    public <R> List<R> map(List<T> utterances, BiFunction<T, Features, R> work) {
        return mapBatches(utterances, batch -> {
            List<float[][]> frames = SpeakerFrames.of(batch.frames(), batch.speakers(), normalisation)
                    .normalised();
            return IntStream.range(0, frames.size())
                    .parallel()
                    .mapToObj(i -> work.apply(
                            batch.utterances().get(i),
                            new Features(frames.get(i), batch.features().get(i).shiftSeconds())))
                    .toList();
        });
    }
}
