package org.earshot.frontend.energy;

import edu.cmu.sphinx.util.props.S4Double;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.earshot.frontend.stage.FrameStage;
import org.earshot.frontend.stage.Shape;

/** One value, {@code ln max(floor, Σ x²)}, of a frame of samples or of a magnitude spectrum. */
public final class LogEnergy extends FrameStage {
    @S4Double(
            defaultValue = 1,
            range = {1e-300, 1e30})
    public static final String FLOOR = "floor";

    public LogEnergy() {}

    public LogEnergy(double floor) {
        set(FLOOR, floor);
    }

    @Override
    protected UnaryOperator<double[]> prepare(Shape input) {
        double floor = number(FLOOR);
        return frame -> new double[] {Math.log(Math.max(floor, StatUtils.sumSq(frame)))};
    }
}
