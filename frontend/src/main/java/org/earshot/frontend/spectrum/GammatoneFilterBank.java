package org.earshot.frontend.spectrum;

import edu.cmu.sphinx.util.props.S4Boolean;
import edu.cmu.sphinx.util.props.S4Double;
import edu.cmu.sphinx.util.props.S4Integer;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.FrameStage;
import org.earshot.frontend.stage.Shape;

/**
 * Sums a power spectrum under the squared responses of fourth-order gammatone filters, {@code (1 + ((f − c)/b)²)⁻⁴}.
 * The centres c are evenly spaced on the ERB-rate scale, and b is 1.019 of Glasberg and Moore's bandwidth,
 * {@code 24.7 (1 + 0.00437 c)}. A response is cut off where its magnitude falls below 0.5% of its peak.
 */
@API(status = API.Status.STABLE)
public final class GammatoneFilterBank extends FrameStage {
    @S4Integer(
            defaultValue = 40,
            range = {2, 1000})
    public static final String CHANNELS = "channels";

    /** The lowest centre. */
    @S4Double(
            defaultValue = 200,
            range = {0, 1e6})
    public static final String LOW_HZ = "lowHz";

    /** The centre that would follow the last; 0 stands for the Nyquist frequency of the audio. */
    @S4Double(
            defaultValue = 0,
            range = {0, 1e6})
    public static final String HIGH_HZ = "highHz";

    /** Whether each filter's weights sum to 1, as in PNCC. Otherwise its peak is 1. */
    @S4Boolean(defaultValue = true)
    public static final String UNIT_AREA = "unitArea";

    private static final double PER_HERTZ = 0.00437;
    private static final double LEAST_POWER = 0.005 * 0.005;

    @Override
    protected boolean isMemoryless() {
        return true;
    }

    @Override
    protected UnaryOperator<double[]> prepare(Shape input) {
        Band band = Band.of(text(LOW_HZ), text(HIGH_HZ), input);
        double lowRate = Math.log1p(PER_HERTZ * band.low());
        double spacing = (Math.log1p(PER_HERTZ * band.high()) - lowRate) / integer(CHANNELS);
        double[][] weights = new double[integer(CHANNELS)][input.size()];
        for (int channel = 0; channel < weights.length; channel++) {
            double centre = Math.expm1(lowRate + channel * spacing) / PER_HERTZ;
            Arrays.setAll(weights[channel], bin -> response(bin * band.binHz(), centre));
            if (flag(UNIT_AREA) && StatUtils.sum(weights[channel]) > 0) {
                weights[channel] = MathArrays.normalizeArray(weights[channel], 1);
            }
        }
        return new FilterBank(weights.length, input.size(), (channel, bin) -> weights[channel][bin]).forBlocks();
    }

    private static double response(double hertz, double centre) {
        double offset = (hertz - centre) / (1.019 * 24.7 * (1 + PER_HERTZ * centre));
        double power = Math.pow(1 + offset * offset, -4);
        return power < LEAST_POWER ? 0 : power;
    }
}
