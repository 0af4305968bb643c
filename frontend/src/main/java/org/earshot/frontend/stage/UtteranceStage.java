package org.earshot.frontend.stage;

import org.apiguardian.api.API;

/** A stage that needs the whole utterance before it can give its first frame. */
@API(status = API.Status.STABLE)
public abstract class UtteranceStage extends Stage {
    /** Returns as many new frames as it is given, which is at least one, and leaves those as they are. */
    protected abstract double[][] process(double[][] frames);

    @Override
    protected final FrameSink begin(Shape input, FrameSink output) {
        return FrameSink.utterance(this::process, output);
    }
}
