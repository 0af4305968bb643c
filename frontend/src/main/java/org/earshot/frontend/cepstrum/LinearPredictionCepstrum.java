package org.earshot.frontend.cepstrum;

import edu.cmu.sphinx.util.props.S4Double;
import edu.cmu.sphinx.util.props.S4Integer;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.FrameStage;
import org.earshot.frontend.stage.Shape;

/**
 * The liftered cepstrum, from c1, of an all-pole model of a windowed frame. The autocorrelation method gives the
 * predictor a, and {@code c(n) = a(n) + Σ (k/n)·c(k)·a(n−k)}.
 */
@API(status = API.Status.STABLE)
public final class LinearPredictionCepstrum extends FrameStage {
    /** The number of poles. */
    @S4Integer(
            defaultValue = 12,
            range = {1, 1000})
    public static final String ORDER = "order";

    @S4Integer(
            defaultValue = 12,
            range = {1, 1000})
    public static final String CEPSTRA = "cepstra";

    /** The lifter's length; 0 for none. */
    @S4Integer(
            defaultValue = 22,
            range = {0, 1000})
    public static final String LIFTER = "lifter";

    /** Added at lag 0, so that digital silence has a model. */
    @S4Double(
            defaultValue = 1e-6,
            range = {1e-100, 1e30})
    public static final String POWER_OFFSET = "powerOffset";

    public LinearPredictionCepstrum() {}

    public LinearPredictionCepstrum(int order, int cepstra, int lifter) {
        set(ORDER, order);
        set(CEPSTRA, cepstra);
        set(LIFTER, lifter);
    }

    @Override
    protected UnaryOperator<double[]> prepare(Shape input) {
        int order = integer(ORDER);
        double offset = number(POWER_OFFSET);
        double[] lifter = Liftering.weights(integer(CEPSTRA), integer(LIFTER));
        return frame -> MathArrays.ebeMultiply(
                AllPoleModel.of(autocorrelation(frame, order, offset)).cepstrum(lifter.length), lifter);
    }

    private static double[] autocorrelation(double[] frame, int order, double offset) {
        double[] lags = new double[order + 1];
        for (int lag = 0; lag <= order; lag++) {
            double sum = lag == 0 ? offset : 0;
            for (int n = lag; n < frame.length; n++) {
                sum += frame[n] * frame[n - lag];
            }
            lags[lag] = sum;
        }
        return lags;
    }
}
