package org.earshot.frontend.stage;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;

/** Views of an utterance held as {@code [frame][value]}. */
@API(status = API.Status.STABLE)
public final class Frames {
    private Frames() {}

    /** One value's course over time. */
    public static double[] track(double[][] frames, int index) {
        double[] track = new double[frames.length];
        for (int t = 0; t < track.length; t++) {
            track[t] = frames[t][index];
        }
        return track;
    }

    /** New frames, put together from the track that a function gives for each value's index. */
    public static double[][] fromTracks(double[][] like, IntFunction<double[]> trackAt) {
        double[][] frames = new double[like.length][like[0].length];
        for (int index = 0; index < like[0].length; index++) {
            double[] track = trackAt.apply(index);
            for (int t = 0; t < frames.length; t++) {
                frames[t][index] = track[t];
            }
        }
        return frames;
    }

    /** The mean frame. */
    public static double[] mean(double[][] frames) {
        double[] mean = new double[frames[0].length];
        Arrays.setAll(mean, index -> StatUtils.mean(track(frames, index)));
        return mean;
    }
}
