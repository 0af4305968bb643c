package org.earshot.frontend.auditory;

import edu.cmu.sphinx.util.props.S4Double;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.FrameStage;
import org.earshot.frontend.stage.Shape;

/**
 * Per-channel energy normalisation (Wang, Getreuer, Hughes, Lyon and Saurous, 2017), with the paper's fixed constants:
 * {@code (E/(ε + M)^α + δ)^r − δ^r}, where {@code M ← (1 − s)·M + s·E} starts at the first frame.
 */
@API(status = API.Status.STABLE)
public final class ChannelEnergyNormalisation extends FrameStage {
    /** s. */
    @S4Double(
            defaultValue = 0.025,
            range = {0, 1})
    public static final String SMOOTHING = "smoothing";

    /** α. */
    @S4Double(
            defaultValue = 0.98,
            range = {0, 1})
    public static final String ALPHA = "alpha";

    /** δ. */
    @S4Double(
            defaultValue = 2,
            range = {0, 1e6})
    public static final String BIAS = "bias";

    /** r. */
    @S4Double(
            defaultValue = 0.5,
            range = {0.001, 1})
    public static final String EXPONENT = "exponent";

    private static final double EPSILON = 1e-6;

    /** The constants suit the power of 32-bit samples, and ours have 16. */
    private static final double SCALE = 0x1p32;

    @Override
    protected UnaryOperator<double[]> prepare(Shape input) {
        double smoothing = number(SMOOTHING);
        double alpha = number(ALPHA);
        double bias = number(BIAS);
        double exponent = number(EXPONENT);
        double offset = Math.pow(bias, exponent);
        double[] smooth = new double[input.size()];
        Arrays.fill(smooth, Double.NaN);
        return frame -> {
            double[] normalised = new double[frame.length];
            for (int i = 0; i < frame.length; i++) {
                double energy = SCALE * frame[i];
                smooth[i] = Double.isNaN(smooth[i]) ? energy : smooth[i] + smoothing * (energy - smooth[i]);
                normalised[i] = Math.pow(energy / Math.pow(EPSILON + smooth[i], alpha) + bias, exponent) - offset;
            }
            return normalised;
        };
    }
}
