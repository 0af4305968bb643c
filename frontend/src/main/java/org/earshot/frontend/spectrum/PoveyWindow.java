package org.earshot.frontend.spectrum;

import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.earshot.frontend.block.LinearMap;
import org.earshot.frontend.stage.FrameStage;
import org.earshot.frontend.stage.Shape;

/** Kaldi's window: a Hann window to the power of 0.85, which is like a Hamming window but reaches zero. */
@API(status = API.Status.STABLE)
public final class PoveyWindow extends FrameStage {
    @Override
    protected boolean isMemoryless() {
        return true;
    }

    @Override
    protected UnaryOperator<double[]> prepare(Shape input) {
        double step = 2 * Math.PI / Math.max(1, input.size() - 1);
        return new LinearMap(input.size(), n -> n, n -> new double[] {Math.pow(0.5 - 0.5 * Math.cos(step * n), 0.85)});
    }
}
