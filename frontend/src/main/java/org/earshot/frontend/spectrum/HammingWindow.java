package org.earshot.frontend.spectrum;

import edu.cmu.sphinx.util.props.S4Double;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.earshot.frontend.block.LinearMap;
import org.earshot.frontend.stage.FrameStage;
import org.earshot.frontend.stage.Shape;

/** Multiplies a frame of L samples by {@code (1 − α) − α·cos(2πn / (L − 1))}. */
@API(status = API.Status.STABLE)
public final class HammingWindow extends FrameStage {
    /** α in the equation: 0.5 gives a Hann window and 0 none. */
    @S4Double(
            defaultValue = 0.46,
            range = {0, 0.5})
    public static final String ALPHA = "alpha";

    public HammingWindow() {}

    public HammingWindow(double alpha) {
        set(ALPHA, alpha);
    }

    @Override
    protected boolean isMemoryless() {
        return true;
    }

    @Override
    protected UnaryOperator<double[]> prepare(Shape input) {
        double alpha = number(ALPHA);
        double[] window = new double[input.size()];
        Arrays.setAll(window, n -> 1 - alpha - alpha * Math.cos(2 * Math.PI * n / Math.max(1, window.length - 1)));
        return new LinearMap(window.length, n -> n, n -> new double[] {window[n]});
    }
}
