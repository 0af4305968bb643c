package org.earshot.recognizer.training;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What is evened out over all of a speaker's utterances, in training and in decoding alike. */
public enum SpeakerNormalisation {
    NONE,
    MEAN,
    MEAN_VARIANCE;

    private static final double LEAST_VARIANCE = 1e-10;

    /**
     * Normalises utterances speaker by speaker, into new arrays.
     *
     * @param speakers one for each utterance; where it is empty, the utterance stands alone
     */
    public List<float[][]> apply(List<float[][]> utterances, List<String> speakers) {
        if (this == NONE) {
            return utterances;
        }
        IntFunction<Object> group = i -> speakers.get(i).isEmpty() ? i : speakers.get(i);
        Map<Object, Moments> sums = new HashMap<>();
        for (int i = 0; i < utterances.size(); i++) {
            for (float[] frame : utterances.get(i)) {
                sums.computeIfAbsent(group.apply(i), first -> new Moments(frame.length, Step.Covariance.DIAGONAL))
                        .add(Moments.widen(frame, Moments.wideFrame(frame.length)), 1);
            }
        }
        return IntStream.range(0, utterances.size())
                .parallel()
                .mapToObj(i -> Optional.ofNullable(sums.get(group.apply(i)))
                        .map(sum -> shifted(utterances.get(i), sum))
                        .orElse(utterances.get(i)))
                .toList();
    }

    private float[][] shifted(float[][] frames, Moments speaker) {
        double[] mean = speaker.mean();
        double[] scales = new double[mean.length];
        Arrays.setAll(scales, d -> this == MEAN ? 1 : 1 / Math.sqrt(Math.max(LEAST_VARIANCE, speaker.variance(d))));
        float[][] shifted = new float[frames.length][mean.length];
        for (int t = 0; t < frames.length; t++) {
            for (int d = 0; d < mean.length; d++) {
                shifted[t][d] = (float) ((frames[t][d] - mean[d]) * scales[d]);
            }
        }
        return shifted;
    }
}
