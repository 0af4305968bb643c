package org.earshot.frontend.energy;

import edu.cmu.sphinx.util.props.S4Double;
import java.util.function.UnaryOperator;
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
        return frame -> new double[] {Math.log(Math.max(floor, sumOfSquares(frame)))};
    }

    /** In four sums, since each addition to one sum has to wait for the last. */
    private static double sumOfSquares(double[] x) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int n = 0;
        for (; n < x.length - 3; n += 4) {
            first += x[n] * x[n];
            second += x[n + 1] * x[n + 1];
            third += x[n + 2] * x[n + 2];
            fourth += x[n + 3] * x[n + 3];
        }
        for (; n < x.length; n++) {
            first += x[n] * x[n];
        }
        return first + second + third + fourth;
    }
}
