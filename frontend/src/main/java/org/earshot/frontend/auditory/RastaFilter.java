package org.earshot.frontend.auditory;

import edu.cmu.sphinx.util.props.S4Double;
import java.util.Arrays;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.Shape;
import org.earshot.frontend.stage.Window;
import org.earshot.frontend.stage.WindowStage;

/**
 * Passes the modulations of speech in each log channel, and stops a fixed channel (Hermansky and Morgan, 1994):
 * {@code y(t) = p·y(t−1) + 0.1·(2x(t+2) + x(t+1) − x(t−1) − 2x(t−2))}. Edges repeat, and y starts at zero.
 */
@API(status = API.Status.STABLE)
public final class RastaFilter extends WindowStage {
    /** p. Earlier work had 0.94. */
    @S4Double(
            defaultValue = 0.98,
            range = {0, 1})
    public static final String POLE = "pole";

    @Override
    protected int reach() {
        return 2;
    }

    @Override
    protected Function<Window, double[]> prepare(Shape input) {
        double pole = number(POLE);
        double[] y = new double[input.size()];
        return x -> {
            Arrays.setAll(y, i -> pole * y[i] + 0.2 * (x.at(2)[i] - x.at(-2)[i]) + 0.1 * (x.at(1)[i] - x.at(-1)[i]));
            return y.clone();
        };
    }
}
