package org.earshot.frontend.stage;

import java.util.function.UnaryOperator;

/** A stage that turns each frame into one frame at once. */
public abstract class FrameStage extends Stage {
    /**
     * The function for one utterance. It is called on the frames in order, so it may remember earlier ones. It returns
     * a new array and leaves its argument as it is.
     */
    protected abstract UnaryOperator<double[]> prepare(Shape input);

    @Override
    protected final FrameSink begin(Shape input, FrameSink output) {
        return FrameSink.map(prepare(input), output);
    }
}
