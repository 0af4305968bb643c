package org.earshot.frontend.spectrum;

import edu.cmu.sphinx.util.props.S4Double;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.FrameStage;
import org.earshot.frontend.stage.Shape;

/** Raises every value to a power. Unlike the logarithm, a small power leaves weak values close together. */
@API(status = API.Status.STABLE)
public final class PowerLaw extends FrameStage {
    @S4Double(
            defaultValue = 0.1,
            range = {0.001, 10})
    public static final String EXPONENT = "exponent";

    @Override
    protected boolean isMemoryless() {
        return true;
    }

    @Override
    protected UnaryOperator<double[]> prepare(Shape input) {
        double exponent = number(EXPONENT);
        return frame -> {
            double[] powers = new double[frame.length];
            for (int i = 0; i < powers.length; i++) {
                powers[i] = Math.pow(frame[i], exponent);
            }
            return powers;
        };
    }
}
