package org.earshot.frontend.spectrum;

import edu.cmu.sphinx.util.props.S4Double;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.FrameStage;
import org.earshot.frontend.stage.Shape;

/** {@code max(floor, x)} of every value. It guards a stock stage that fails on zeros, as Sphinx4's PLP does. */
@API(status = API.Status.STABLE)
public final class Floor extends FrameStage {
    @S4Double(
            defaultValue = 1e-10,
            range = {-1e30, 1e30})
    public static final String FLOOR = "floor";

    public Floor() {}

    public Floor(double floor) {
        set(FLOOR, floor);
    }

    @Override
    protected UnaryOperator<double[]> prepare(Shape input) {
        double floor = number(FLOOR);
        return frame ->
                Arrays.stream(frame).map(value -> Math.max(floor, value)).toArray();
    }
}
