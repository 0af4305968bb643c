package org.earshot.frontend.stage;

import java.util.function.Function;
import org.apiguardian.api.API;

/** A stage that needs a few frames on each side of the one it gives. It streams, {@link #reach} frames late. */
@API(status = API.Status.STABLE)
public abstract class WindowStage extends Stage {
    /** How many frames the window holds on each side. */
    protected abstract int reach();

    /** The function for one utterance. It returns a new array and leaves the window's frames as they are. */
    protected abstract Function<Window, double[]> prepare(Shape input);

    @Override
    protected final FrameSink begin(Shape input, FrameSink output) {
        return FrameSink.window(reach(), reach(), prepare(input), output);
    }
}
