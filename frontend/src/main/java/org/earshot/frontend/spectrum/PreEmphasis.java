package org.earshot.frontend.spectrum;

import edu.cmu.sphinx.util.props.S4Double;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.earshot.frontend.block.LinearMap;
import org.earshot.frontend.stage.FrameStage;
import org.earshot.frontend.stage.Shape;

/** {@code y(n) = x(n) − k·x(n−1)} inside each frame. As in HTK, the first sample is its own predecessor. */
@API(status = API.Status.STABLE)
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
    protected boolean isMemoryless() {
        return true;
    }

    @Override
    protected UnaryOperator<double[]> prepare(Shape input) {
        double factor = number(FACTOR);
        return new LinearMap(
                input.size(),
                n -> Math.max(0, n - 1),
                n -> n == 0 ? new double[] {1 - factor} : new double[] {-factor, 1});
    }
}
