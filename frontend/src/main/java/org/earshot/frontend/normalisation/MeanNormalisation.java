package org.earshot.frontend.normalisation;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.Frames;
import org.earshot.frontend.stage.UtteranceStage;

/** Subtracts the utterance's mean frame. Unlike Sphinx4's {@code BatchCMN}, it counts every frame. */
@API(status = API.Status.STABLE)
public final class MeanNormalisation extends UtteranceStage {
    @Override
    protected double[][] process(double[][] frames) {
        double[] mean = Frames.mean(frames);
        return Arrays.stream(frames)
                .map(frame -> MathArrays.ebeSubtract(frame, mean))
                .toArray(double[][]::new);
    }
}
