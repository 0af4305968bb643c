package org.earshot.frontend.auditory;

import edu.cmu.sphinx.util.props.S4Double;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;
import org.earshot.frontend.block.Vectors;
import org.earshot.frontend.stage.Frames;
import org.earshot.frontend.stage.UtteranceStage;

/**
 * Divides each frame by a running mean of the power in all channels, as PNCC does before its power law. The paper
 * starts that mean at a value from its training data, and here it starts at the utterance's own.
 */
@API(status = API.Status.STABLE)
public final class MeanPowerNormalisation extends UtteranceStage {
    /** The share of the mean that each frame leaves. */
    @S4Double(
            defaultValue = 0.999,
            range = {0, 1})
    public static final String MEMORY = "memory";

    @Override
    protected double[][] process(double[][] frames) {
        double memory = number(MEMORY);
        double mean = StatUtils.mean(Frames.mean(frames));
        double[][] normalised = new double[frames.length][];
        for (int t = 0; t < frames.length; t++) {
            mean = memory * mean + (1 - memory) * StatUtils.mean(frames[t]);
            normalised[t] = Vectors.scaled(mean > 0 ? 1 / mean : 0, frames[t]);
        }
        return normalised;
    }
}
