package org.earshot.frontend.enhancement;

import edu.cmu.sphinx.util.props.S4Double;
import edu.cmu.sphinx.util.props.S4Integer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.earshot.frontend.stage.Shape;
import org.earshot.frontend.stage.Window;
import org.earshot.frontend.stage.WindowStage;

/**
 * A weighted mean over neighbouring frames and bins (Ding, He, Yan, Zhao and Hao). On each axis, with reach L, the
 * weights halve outwards: {@code w(±i) = (1 − w(0))·2^(L−i−1) / (2^L − 1)}. Edges repeat. The paper gives no values for
 * L or w(0). A reach of 1 with w(0) = ⅓ is the plain mean.
 */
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
        return window -> overBins(overFrames(window, inTime), inFrequency);
    }

    /** From −L to L. */
    private double[] weights(int reach) {
        double centre = reach == 0 ? 1 : number(CENTRE_WEIGHT);
        return IntStream.rangeClosed(-reach, reach)
                .mapToDouble(i -> i == 0
                        ? centre
                        : (1 - centre) * Math.pow(2, reach - Math.abs(i) - 1) / (Math.pow(2, reach) - 1))
                .toArray();
    }

    private static double[] overFrames(Window window, double[] weights) {
        double[] mean = new double[window.at(0).length];
        for (int i = 0; i < weights.length; i++) {
            double[] frame = window.at(i - weights.length / 2);
            for (int k = 0; k < mean.length; k++) {
                mean[k] += weights[i] * frame[k];
            }
        }
        return mean;
    }

    private static double[] overBins(double[] frame, double[] weights) {
        double[] mean = new double[frame.length];
        for (int i = 0; i < weights.length; i++) {
            int offset = i - weights.length / 2;
            for (int k = 0; k < mean.length; k++) {
                mean[k] += weights[i] * frame[Math.max(0, Math.min(frame.length - 1, k + offset))];
            }
        }
        return mean;
    }
}
