package org.earshot.frontend.cepstrum;

import edu.cmu.sphinx.util.props.S4Boolean;
import edu.cmu.sphinx.util.props.S4Integer;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.earshot.frontend.block.LinearMap;
import org.earshot.frontend.stage.FrameStage;
import org.earshot.frontend.stage.FrontEndException;
import org.earshot.frontend.stage.Shape;

/**
 * HTK's liftered DCT of M channels: {@code c(i) = sqrt(2/M) Σ m(j) cos(πi(j − ½)/M)}, from i = 1. Unlike Sphinx4's
 * transforms it takes no logarithm itself.
 */
@API(status = API.Status.STABLE)
public final class CosineTransform extends FrameStage {
    @S4Integer(
            defaultValue = 12,
            range = {1, 1000})
    public static final String CEPSTRA = "cepstra";

    /** The lifter's length; 0 for none. */
    @S4Integer(
            defaultValue = 22,
            range = {0, 1000})
    public static final String LIFTER = "lifter";

    /** Whether c0 follows the other cepstra. */
    @S4Boolean(defaultValue = false)
    public static final String C0 = "c0";

    public CosineTransform() {}

    public CosineTransform(int cepstra, int lifter, boolean c0) {
        set(CEPSTRA, cepstra);
        set(LIFTER, lifter);
        set(C0, c0);
    }

    @Override
    protected boolean isMemoryless() {
        return true;
    }

    @Override
    protected UnaryOperator<double[]> prepare(Shape input) {
        int channels = input.size();
        int cepstra = integer(CEPSTRA);
        if (cepstra >= channels) {
            throw new FrontEndException(cepstra + " cepstra need more than " + channels + " channels");
        }
        double[][] basis = new double[flag(C0) ? cepstra + 1 : cepstra][channels];
        for (int row = 0; row < basis.length; row++) {
            int index = row < cepstra ? row + 1 : 0;
            double scale = Math.sqrt(2.0 / channels) * Liftering.weight(index, integer(LIFTER));
            Arrays.setAll(basis[row], j -> scale * Math.cos(Math.PI * index * (j + 0.5) / channels));
        }
        return new LinearMap(basis.length, row -> 0, row -> basis[row]);
    }
}
