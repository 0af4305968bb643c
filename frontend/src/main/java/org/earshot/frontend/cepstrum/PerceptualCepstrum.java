package org.earshot.frontend.cepstrum;

import edu.cmu.sphinx.util.props.S4Integer;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.earshot.frontend.spectrum.FrequencyScale;
import org.earshot.frontend.stage.FrameStage;
import org.earshot.frontend.stage.FrontEndException;
import org.earshot.frontend.stage.Shape;

/**
 * The last steps of perceptual linear prediction (Hermansky, 1990). It takes the logarithms of the critical bands,
 * weights their powers for equal loudness, raises them to 0.33, and fits an all-pole model. It gives that model's
 * liftered cepstra from c1, and then the logarithm of its error.
 */
@API(status = API.Status.STABLE)
public final class PerceptualCepstrum extends FrameStage {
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

    private static final double LOUDNESS_EXPONENT = 0.33;

    @Override
    protected boolean isMemoryless() {
        return true;
    }

    @Override
    protected UnaryOperator<double[]> prepare(Shape input) {
        int last = input.size() - 1;
        if (integer(ORDER) >= last) {
            throw new FrontEndException(integer(ORDER) + " poles need more than " + input.size() + " bands");
        }
        double spacing = FrequencyScale.BARK.of(input.sampleRate() / 2.0) / last;
        double[] logWeights = new double[input.size()];
        Arrays.setAll(logWeights, band -> Math.log(equalLoudness(600 * Math.sinh(band * spacing / 6))));
        double[][] cosines = new double[integer(ORDER) + 1][input.size()];
        IntStream.range(0, cosines.length)
                .forEach(lag -> Arrays.setAll(
                        cosines[lag],
                        band -> Math.cos(Math.PI * lag * band / last) / (band % last == 0 ? 2 * last : last)));
        RealMatrix inverseTransform = MatrixUtils.createRealMatrix(cosines);
        double[] lifter = Liftering.weights(integer(CEPSTRA), integer(LIFTER));
        return logs -> {
            double[] loudness = new double[logs.length];
            // The first and last bands are only half there, so each takes its neighbour's value.
            Arrays.setAll(loudness, band -> {
                int whole = Math.max(1, Math.min(last - 1, band));
                return Math.exp(LOUDNESS_EXPONENT * (logs[whole] + logWeights[whole]));
            });
            AllPoleModel model = AllPoleModel.of(inverseTransform.operate(loudness));
            return MathArrays.concatenate(
                    MathArrays.ebeMultiply(model.cepstrum(lifter.length), lifter), new double[] {model.logError()});
        };
    }

    /** The ear's sensitivity at about 40 dB, by the paper's equation 7. */
    private static double equalLoudness(double hertz) {
        double squared = Math.pow(2 * Math.PI * hertz, 2);
        return (squared + 56.8e6) * squared * squared / (Math.pow(squared + 6.3e6, 2) * (squared + 0.38e9));
    }
}
