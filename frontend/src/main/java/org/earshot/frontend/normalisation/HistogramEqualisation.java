package org.earshot.frontend.normalisation;

import java.util.Arrays;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.Frames;
import org.earshot.frontend.stage.UtteranceStage;

/**
 * Makes each value normal over the utterance: rank r of T becomes {@code Φ⁻¹((r − ½)/T)}. Ties share their mean rank.
 */
@API(status = API.Status.STABLE)
public final class HistogramEqualisation extends UtteranceStage {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    @Override
    protected double[][] process(double[][] frames) {
        // A mean rank is a whole or a half number, so one table serves every track.
        double[] byHalfRank = new double[2 * frames.length];
        Arrays.setAll(byHalfRank, i -> NORMAL.inverseCumulativeProbability((double) i / byHalfRank.length));
        return Frames.fromTracks(frames, index -> {
            double[] track = Frames.track(frames, index);
            int[] ranks = Ranks.doubled(track);
            for (int t = 0; t < track.length; t++) {
                track[t] = Double.isNaN(track[t]) ? Double.NaN : byHalfRank[ranks[t]];
            }
            return track;
        });
    }
}
