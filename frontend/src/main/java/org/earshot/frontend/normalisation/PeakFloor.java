package org.earshot.frontend.normalisation;

import edu.cmu.sphinx.util.props.S4Double;
import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.earshot.frontend.noise.Surroundings;
import org.earshot.frontend.noise.SurroundingsStage;
import org.earshot.frontend.stage.FrameSink;
import org.earshot.frontend.stage.Shape;

/**
 * Gives {@code x/L + floor} for the powers x of a filter bank, where L is the mean power of the loudest frame nearby.
 * Detail that noise would have covered is thereby covered in clean speech too, and the recording level drops out.
 */
@API(status = API.Status.STABLE)
public final class PeakFloor extends SurroundingsStage {
    /** How far the floor lies below L. */
    @S4Double(
            defaultValue = 30,
            range = {0, 200})
    public static final String DEPTH_DB = "depthDb";

    /** L is at least this far above the quietest fifth of the frames. It stands in until a stream has had speech. */
    @S4Double(
            defaultValue = 0,
            range = {0, 200})
    public static final String LEAST_RANGE_DB = "leastRangeDb";

    private static final double QUIET_SHARE = 0.2;

    @Override
    protected FrameSink begin(Shape input, FrameSink output) {
        double floor = Math.pow(10, -number(DEPTH_DB) / 10);
        double leastRange = Math.pow(10, number(LEAST_RANGE_DB) / 10);
        Function<Surroundings, double[]> floored = around -> {
            double level = Math.max(around.quantile(0, 1), leastRange * around.quantile(0, QUIET_SHARE));
            double[] frame = around.at(0);
            double[] powers = new double[input.size()];
            Arrays.setAll(powers, i -> (level > 0 ? frame[i + 1] / level : 0) + floor);
            return powers;
        };
        return FrameSink.map(
                frame -> MathArrays.concatenate(new double[] {StatUtils.mean(frame)}, frame),
                surrounded(1, floored, output));
    }
}
