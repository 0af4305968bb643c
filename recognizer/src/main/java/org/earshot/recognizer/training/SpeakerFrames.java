package org.earshot.recognizer.training;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.earshot.recognizer.transform.FeatureTransform;
import org.earshot.recognizer.transform.Splicing;

/**
 * Utterances on their way from the front-end to the states: normalised by speaker, then projected, then adapted by
 * speaker. Training and decoding both take this way. Instances are immutable.
 */
@API(status = API.Status.INTERNAL)
public final class SpeakerFrames {
    /** The indices of each speaker's utterances. */
    private final List<List<Integer>> speakers;

    private final List<float[][]> normalised;
    private final List<float[][]> projected;
    private final List<float[][]> adapted;

    private SpeakerFrames(
            List<List<Integer>> speakers,
            List<float[][]> normalised,
            List<float[][]> projected,
            List<float[][]> adapted) {
        this.speakers = speakers;
        this.normalised = normalised;
        this.projected = projected;
        this.adapted = adapted;
    }

    /**
     * Normalises utterances.
     *
     * @param speakers one for each utterance; where it is empty, the utterance stands alone
     */
    public static SpeakerFrames of(
            List<float[][]> utterances, List<String> speakers, SpeakerNormalisation normalisation) {
        List<float[][]> normalised = normalisation.apply(utterances, speakers);
        return new SpeakerFrames(groups(speakers), normalised, normalised, normalised);
    }

    /** The indices of each speaker's utterances, in the order in which the speakers first come. */
    public static List<List<Integer>> groups(List<String> speakers) {
        List<List<Integer>> groups = new ArrayList<>();
        Map<String, List<Integer>> named = new HashMap<>();
        for (int index = 0; index < speakers.size(); index++) {
            String speaker = speakers.get(index);
            List<Integer> group =
                    speaker.isEmpty() ? new ArrayList<>() : named.computeIfAbsent(speaker, first -> new ArrayList<>());
            if (group.isEmpty()) {
                groups.add(group);
            }
            group.add(index);
        }
        return groups;
    }

    /** The frames as a model takes them, before its projection. */
    public List<float[][]> normalised() {
        return normalised;
    }

    /** The frames with all but the speakers' own transforms. */
    List<float[][]> unadapted() {
        return projected;
    }

    /** The frames with every transform so far. */
    public List<float[][]> latest() {
        return adapted;
    }

    /** Whether an utterance's speaker has a transform. */
    public boolean isAdapted(int utterance) {
        return adapted.get(utterance) != projected.get(utterance);
    }

    /** With one more transform for all speakers. */
    public SpeakerFrames projected(FeatureTransform transform) {
        List<float[][]> common =
                projected.parallelStream().map(transform::apply).toList();
        return new SpeakerFrames(
                speakers,
                normalised,
                common,
                IntStream.range(0, common.size())
                        .parallel()
                        .mapToObj(i -> isAdapted(i) ? transform.apply(adapted.get(i)) : common.get(i))
                        .toList());
    }

    /**
     * With a new transform for each speaker who has said enough.
     *
     * @param alignments for each utterance, the density of each frame, or -1
     */
    public SpeakerFrames adapted(Fmllr fmllr, List<int[]> alignments) {
        float[][][] frames = projected.toArray(float[][][]::new);
        speakers.parallelStream()
                .forEach(own -> fmllr.estimate(own.stream()
                                .map(i -> new Fmllr.Aligned(projected.get(i), adapted.get(i), alignments.get(i)))
                                .toList())
                        .map(map -> new FeatureTransform(Splicing.NONE, map))
                        .ifPresent(transform -> own.forEach(i -> frames[i] = transform.apply(projected.get(i)))));
        return new SpeakerFrames(speakers, normalised, projected, List.of(frames));
    }
}
