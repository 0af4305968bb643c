package org.earshot.frontend.normalisation;

import edu.cmu.sphinx.util.props.S4Double;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.Frames;
import org.earshot.frontend.stage.UtteranceStage;

/** Gives each value a mean of 0 and a variance of 1 over the utterance. */
@API(status = API.Status.STABLE)
public final class MeanVarianceNormalisation extends UtteranceStage {
    @S4Double(
            defaultValue = 1e-10,
            range = {1e-300, 1e30})
    public static final String VARIANCE_FLOOR = "varianceFloor";

    public MeanVarianceNormalisation() {}

    public MeanVarianceNormalisation(double varianceFloor) {
        set(VARIANCE_FLOOR, varianceFloor);
    }

    @Override
    protected double[][] process(double[][] frames) {
        double floor = number(VARIANCE_FLOOR);
        return Frames.fromTracks(frames, index -> {
            double[] track = Frames.track(frames, index);
            double mean = StatUtils.mean(track);
            double deviation = Math.sqrt(Math.max(floor, StatUtils.populationVariance(track, mean)));
            Arrays.setAll(track, t -> (track[t] - mean) / deviation);
            return track;
        });
    }
}
