package org.earshot.frontend.spectrum;

import edu.cmu.sphinx.util.props.S4Double;
import java.util.function.UnaryOperator;
import org.earshot.frontend.stage.FrameStage;
import org.earshot.frontend.stage.Shape;

/** {@code y(n) = x(n) − k·x(n−1)} inside each frame. As in HTK, the first sample is its own predecessor. */
public final class PreEmphasis extends FrameStage {
    /** k in the equation. */
    @S4Double(
            defaultValue = 0.97,
            range = {0, 1})
    public static final String FACTOR = "factor";

    public PreEmphasis() {}

    public PreEmphasis(double factor) {
        set(FACTOR, factor);
    }

    @Override
    protected UnaryOperator<double[]> prepare(Shape input) {
        double factor = number(FACTOR);
        return frame -> {
            double[] emphasised = new double[frame.length];
            // Shifted first, because the JIT vectorises a loop only when its arrays share an index.
            emphasised[0] = frame[0];
            System.arraycopy(frame, 0, emphasised, 1, frame.length - 1);
            for (int n = 0; n < frame.length; n++) {
                emphasised[n] = frame[n] - factor * emphasised[n];
            }
            return emphasised;
        };
    }
}
