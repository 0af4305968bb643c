package org.earshot.frontend.noise;

import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.FrameSink;

/** A {@link NoiseStage} that works on whole utterances of natural logarithms of magnitudes, such as log mel outputs. */
@API(status = API.Status.STABLE)
public abstract class LogNoiseStage extends NoiseStage {
    private static final double DB_PER_NEPER = 20 / Math.log(10);

    /** Returns as many new frames as it is given, and leaves those as they are. */
    protected abstract double[][] process(double[][] frames, double[][] noise);

    @Override
    protected final double levelDb(double[] frame) {
        return DB_PER_NEPER * StatUtils.sum(frame) / frame.length;
    }

    @Override
    protected final FrameSink begin(double[][] noise, FrameSink output) {
        return FrameSink.utterance(frames -> process(frames, noise), output);
    }
}
