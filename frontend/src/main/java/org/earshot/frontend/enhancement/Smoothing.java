package org.earshot.frontend.enhancement;

import edu.cmu.sphinx.util.props.S4Double;
import edu.cmu.sphinx.util.props.S4Integer;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.earshot.frontend.block.Vectors;
import org.earshot.frontend.stage.Shape;
import org.earshot.frontend.stage.Window;
import org.earshot.frontend.stage.WindowStage;

/**
 * A weighted mean over neighbouring frames and bins (Ding, He, Yan, Zhao and Hao). On each axis, with reach L, the
 * weights halve outwards: {@code w(±i) = (1 − w(0))·2^(L−i−1) / (2^L − 1)}. Edges repeat. The paper gives no values for
 * L or w(0). A reach of 1 with w(0) = ⅓ is the plain mean.
 */
@API(status = API.Status.STABLE)
public final class Smoothing extends WindowStage {
    /** L in frames. */
    @S4Integer(
            defaultValue = 1,
            range = {0, 30})
    public static final String TIME_REACH = "timeReach";

    /** L in bins or channels. */
    @S4Integer(
            defaultValue = 2,
            range = {0, 30})
    public static final String FREQUENCY_REACH = "frequencyReach";

    /** w(0). */
    @S4Double(
            defaultValue = 0.5,
            range = {0, 1})
    public static final String CENTRE_WEIGHT = "centreWeight";

    public Smoothing() {}

    public Smoothing(int timeReach, int frequencyReach, double centreWeight) {
        set(TIME_REACH, timeReach);
        set(FREQUENCY_REACH, frequencyReach);
        set(CENTRE_WEIGHT, centreWeight);
    }

    @Override
    protected int reach() {
        return integer(TIME_REACH);
    }

    @Override
    protected Function<Window, double[]> prepare(Shape input) {
        double[] inTime = weights(integer(TIME_REACH));
        double[] inFrequency = weights(integer(FREQUENCY_REACH));
        double[] padded = new double[input.size() + 2 * (inFrequency.length - 1)];
        double[] above = new double[input.size()];
        double[] below = new double[input.size()];
        return window -> overBins(overFrames(window, inTime), inFrequency, padded, above, below);
    }

    /** From 0 to L. */
    private double[] weights(int reach) {
        double centre = reach == 0 ? 1 : number(CENTRE_WEIGHT);
        return IntStream.rangeClosed(0, reach)
                .mapToDouble(
                        i -> i == 0 ? centre : (1 - centre) * Math.pow(2, reach - i - 1) / (Math.pow(2, reach) - 1))
                .toArray();
    }

    private static double[] overFrames(Window window, double[] weights) {
        double[] mean = Vectors.scaled(weights[0], window.at(0));
        for (int i = 1; i < weights.length; i++) {
            Vectors.addPair(weights[i], window.at(-i), window.at(i), mean);
        }
        return mean;
    }

    /** In place. Neighbours are copied out first, because the JIT vectorises only arrays that share an index. */
    private static double[] overBins(
            double[] frame, double[] weights, double[] padded, double[] above, double[] below) {
        int reach = weights.length - 1;
        if (reach == 0) {
            return frame;
        }
        Arrays.fill(padded, 0, reach, frame[0]);
        System.arraycopy(frame, 0, padded, reach, frame.length);
        Arrays.fill(padded, reach + frame.length, padded.length, frame[frame.length - 1]);
        MathArrays.scaleInPlace(weights[0], frame);
        for (int i = 1; i <= reach; i++) {
            System.arraycopy(padded, reach + i, above, 0, frame.length);
            System.arraycopy(padded, reach - i, below, 0, frame.length);
            Vectors.addPair(weights[i], below, above, frame);
        }
        return frame;
    }
}
