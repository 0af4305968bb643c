package org.earshot.frontend.energy;

import edu.cmu.sphinx.util.props.S4Double;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.Frames;
import org.earshot.frontend.stage.UtteranceStage;

/**
 * Log-energy dynamic range normalisation (Zhu and O'Shaughnessy, 2005; its linear form, reconstructed). A track whose
 * minimum is below the target {@code T = 10·Max/range} becomes {@code E + (T − Min)(Max − E) / (Max − Min)}: the peak
 * stays, and quiet frames rise as noise would have raised them.
 */
@API(status = API.Status.STABLE)
public final class EnergyRangeNormalisation extends UtteranceStage {
    /** The target range, {@code 10·Max/Min}. */
    @S4Double(
            defaultValue = 17,
            range = {10, 1000})
    public static final String RANGE = "range";

    public EnergyRangeNormalisation() {}

    public EnergyRangeNormalisation(double range) {
        set(RANGE, range);
    }

    @Override
    protected double[][] process(double[][] frames) {
        return Frames.fromTracks(frames, index -> {
            double[] track = Frames.track(frames, index);
            double max = StatUtils.max(track);
            double min = StatUtils.min(track);
            double target = 10 * max / number(RANGE);
            if (min < target && min < max) {
                Arrays.setAll(track, t -> track[t] + (target - min) * (max - track[t]) / (max - min));
            }
            return track;
        });
    }
}
