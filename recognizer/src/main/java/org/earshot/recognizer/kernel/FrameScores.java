package org.earshot.recognizer.kernel;

import org.apiguardian.api.API;

/** The log likelihoods that a search asks for, a frame at a time. An instance serves one thread. */
@API(status = API.Status.INTERNAL)
public interface FrameScores {
    /** Starts on an utterance. */
    void load(float[][] utterance);

    /** Makes a frame the current one. Going through them in order is fastest. */
    void moveTo(int frame);

    /**
     * Adds to the scores from {@code low} to {@code high} the log likelihoods under their densities.
     *
     * @return the best of the new scores and the one given
     */
    double addTo(double[] scores, int[] densities, int low, int high, double best);
}
