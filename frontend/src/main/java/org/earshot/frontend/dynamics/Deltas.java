package org.earshot.frontend.dynamics;

import edu.cmu.sphinx.util.props.S4Integer;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.FrameSink;
import org.earshot.frontend.stage.Shape;
import org.earshot.frontend.stage.Stage;

/**
 * Appends time derivatives as HTK does: {@code Δx(t) = Σ θ·(x(t+θ) − x(t−θ)) / (2 Σ θ²)}, and ΔΔ as the Δ of Δ. The
 * first and last frames repeat beyond the edges. The delay is the sum of the reaches.
 */
@API(status = API.Status.STABLE)
public final class Deltas extends Stage {
    /** 1 appends Δ; 2 appends Δ and ΔΔ. */
    @S4Integer(
            defaultValue = 2,
            range = {1, 3})
    public static final String ORDER = "order";

    /** The largest θ. */
    @S4Integer(
            defaultValue = 2,
            range = {1, 100})
    public static final String REACH = "reach";

    /** The largest θ for ΔΔ and beyond; 0 for the same as {@link #REACH}. */
    @S4Integer(
            defaultValue = 0,
            range = {0, 100})
    public static final String ACCELERATION_REACH = "accelerationReach";

    public Deltas() {}

    public Deltas(int order, int reach) {
        set(ORDER, order);
        set(REACH, reach);
    }

    @Override
    protected FrameSink begin(Shape input, FrameSink output) {
        int later = integer(ACCELERATION_REACH) == 0 ? integer(REACH) : integer(ACCELERATION_REACH);
        return Regression.appending(
                1, integer(REACH), input.size(), Regression.appending(integer(ORDER) - 1, later, input.size(), output));
    }
}
