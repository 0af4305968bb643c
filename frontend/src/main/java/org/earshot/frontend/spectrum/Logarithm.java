package org.earshot.frontend.spectrum;

import edu.cmu.sphinx.util.props.S4Double;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.earshot.frontend.block.FlooredLogarithm;
import org.earshot.frontend.stage.FrameStage;
import org.earshot.frontend.stage.Shape;

/** {@code ln max(floor, x)} of every value. */
@API(status = API.Status.STABLE)
public final class Logarithm extends FrameStage {
    /** Far below the filter bank's own floor; it matters after a stage that can give zero. */
    @S4Double(
            defaultValue = 1e-30,
            range = {1e-300, 1e30})
    public static final String FLOOR = "floor";

    public Logarithm() {}

    public Logarithm(double floor) {
        set(FLOOR, floor);
    }

    @Override
    protected boolean isMemoryless() {
        return true;
    }

    @Override
    protected UnaryOperator<double[]> prepare(Shape input) {
        return new FlooredLogarithm(input.size(), number(FLOOR));
    }
}
