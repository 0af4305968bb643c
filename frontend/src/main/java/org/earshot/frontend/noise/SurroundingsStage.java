package org.earshot.frontend.noise;

import edu.cmu.sphinx.util.props.S4Integer;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.FrameSink;
import org.earshot.frontend.stage.Stage;

/** A stage that judges each frame by its {@link Surroundings}. It streams, {@link #AHEAD_FRAMES} frames late. */
@API(status = API.Status.STABLE)
public abstract class SurroundingsStage extends Stage {
    /** How many earlier frames count. */
    @S4Integer(
            defaultValue = 300,
            range = {0, 100_000})
    public static final String BEHIND_FRAMES = "behindFrames";

    /** How many later frames count. */
    @S4Integer(
            defaultValue = 300,
            range = {0, 100_000})
    public static final String AHEAD_FRAMES = "aheadFrames";

    /** As {@link Surroundings#sink}, with this stage's reach. */
    protected final FrameSink surrounded(int tracked, Function<Surroundings, double[]> function, FrameSink next) {
        return Surroundings.sink(integer(BEHIND_FRAMES), integer(AHEAD_FRAMES), tracked, function, next);
    }
}
