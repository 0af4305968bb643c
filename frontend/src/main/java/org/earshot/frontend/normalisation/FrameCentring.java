package org.earshot.frontend.normalisation;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.FrameStage;
import org.earshot.frontend.stage.Shape;

/** Subtracts each frame's own mean. Of log mel outputs this leaves the envelope's shape, which sums to zero. */
@API(status = API.Status.STABLE)
public final class FrameCentring extends FrameStage {
    @Override
    protected UnaryOperator<double[]> prepare(Shape input) {
        return frame -> {
            double mean = StatUtils.mean(frame);
            return Arrays.stream(frame).map(value -> value - mean).toArray();
        };
    }
}
