package org.earshot.recognizer.training;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/** What is evened out over all of a speaker's utterances, in training and in decoding alike. */
@API(status = API.Status.STABLE)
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
        float[][][] normalised = utterances.toArray(float[][][]::new);
        SpeakerFrames.groups(speakers).parallelStream().forEach(own -> {
            List<float[][]> spoken = own.stream()
                    .map(utterances::get)
                    .filter(frames -> frames.length > 0)
                    .toList();
            if (!spoken.isEmpty()) {
                Moments moments = Moments.of(spoken, spoken.get(0)[0].length);
                own.forEach(i -> normalised[i] = shifted(utterances.get(i), moments));
            }
        });
        return List.of(normalised);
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
