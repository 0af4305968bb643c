package org.earshot.frontend.stage;

import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.earshot.frontend.block.BlockFunction;
import org.jspecify.annotations.Nullable;

/** A stage that turns each frame into one frame at once. */
@API(status = API.Status.STABLE)
public abstract class FrameStage extends Stage {
    private record Prepared(Shape input, int revision, UnaryOperator<double[]> function) {}

    private @Nullable Prepared last;
    /**
     * The function for one utterance. It is called on the frames in order, so it may remember earlier ones. It returns
     * a new array and leaves its argument as it is.
     */
    protected abstract UnaryOperator<double[]> prepare(Shape input);

    /**
     * Whether the function remembers no frame, so that one serves every utterance of a shape and tables are made once.
     */
    protected boolean isMemoryless() {
        return false;
    }

    @Override
    protected final FrameSink begin(Shape input, FrameSink output) {
        if (last == null || !isMemoryless() || !last.input().equals(input) || last.revision() != revision()) {
            last = new Prepared(input, revision(), prepare(input));
        }
        return FrameSink.map(last.function(), output);
    }

    @Override
    final @Nullable BlockFunction blockFunction() {
        return last != null && last.function() instanceof BlockFunction function ? function : null;
    }
}
