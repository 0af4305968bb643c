package org.earshot.frontend.moment;

import edu.cmu.sphinx.util.props.S4Double;
import edu.cmu.sphinx.util.props.S4Integer;
import edu.cmu.sphinx.util.props.S4String;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.earshot.frontend.spectrum.FilterBank;
import org.earshot.frontend.spectrum.FrequencyScale;
import org.earshot.frontend.stage.FrameSink;
import org.earshot.frontend.stage.Shape;
import org.earshot.frontend.stage.Stage;
import org.earshot.frontend.stage.Window;

/**
 * Normalised spectral sub-band moments (Chen, Huang, Li and Soong, 2002). It takes a power spectrum P. In each of some
 * half-overlapping bands {@code M(p) = Σ ω^p·P}, and the static value is {@code NM = M(p)/M(0)}. The dynamic value at
 * distance d weights each end by its energy:
 *
 * <pre>(M0(t+d)·NM(t+d) − M0(t−d)·NM(t−d)) / (M0(t+d) + M0(t−d))</pre>
 *
 * <p>This follows the paper's derivation (7), since its equations 8 to 10 are misprinted.
 */
@API(status = API.Status.STABLE)
public final class SubbandMoments extends Stage {
    private enum BandShape {
        RECTANGULAR,
        TRIANGULAR,
        GAUSSIAN
    }

    /** p; 1 gives spectral sub-band centroids. */
    @S4Double(
            defaultValue = 2,
            range = {0.01, 20})
    public static final String ORDER = "order";

    @S4Integer(
            defaultValue = 12,
            range = {1, 1000})
    public static final String BANDS = "bands";

    /** The axis on which the bands are equally wide. */
    @S4String(
            defaultValue = "linear",
            range = {"linear", "mel", "bark"})
    public static final String SCALE = "scale";

    /** A Gaussian band has a standard deviation of half the spacing, and reaches two spacings each way. */
    @S4String(
            defaultValue = "rectangular",
            range = {"rectangular", "triangular", "gaussian"})
    public static final String SHAPE = "shape";

    /** 0 gives static values only; 1 appends Δ; 2 appends Δ and ΔΔ. */
    @S4Integer(
            defaultValue = 2,
            range = {0, 2})
    public static final String DYNAMICS = "dynamics";

    /** d for Δ. */
    @S4Integer(
            defaultValue = 2,
            range = {1, 100})
    public static final String DELTA_DISTANCE = "deltaDistance";

    /** d for ΔΔ. */
    @S4Integer(
            defaultValue = 4,
            range = {1, 100})
    public static final String ACCELERATION_DISTANCE = "accelerationDistance";

    /** Added to every bin, so that digital silence has moments. */
    @S4Double(
            defaultValue = 1e-6,
            range = {1e-100, 1e30})
    public static final String POWER_OFFSET = "powerOffset";

    /** Keeps a bin that lies on a band's edge inside it, whatever the rounding. */
    private static final double EDGE_SLACK = 1e-9;

    public SubbandMoments() {}

    public SubbandMoments(double order, int bands, int dynamics) {
        set(ORDER, order);
        set(BANDS, bands);
        set(DYNAMICS, dynamics);
    }

    @Override
    protected FrameSink begin(Shape input, FrameSink output) {
        int bands = integer(BANDS);
        int nyquistBin = FilterBank.nyquistBin(input);
        FilterBank.Weights weights = weights(input);
        double order = number(ORDER);
        double[] omegas = new double[input.size()];
        Arrays.setAll(omegas, k -> Math.pow(Math.PI * k / nyquistBin, order));
        FilterBank bank = new FilterBank(bands, input.size(), weights);
        double offset = number(POWER_OFFSET);
        int[] distances =
                Arrays.copyOf(new int[] {integer(DELTA_DISTANCE), integer(ACCELERATION_DISTANCE)}, integer(DYNAMICS));
        int reach = Arrays.stream(distances).max().orElse(0);
        return FrameSink.map(
                spectrum -> {
                    double[] power = new double[spectrum.length];
                    Arrays.setAll(power, k -> spectrum[k] + offset);
                    return MathArrays.concatenate(bank.apply(power), bank.apply(MathArrays.ebeMultiply(power, omegas)));
                },
                FrameSink.window(reach, reach, moments -> normalise(moments, bands, distances), output));
    }

    /** Each frame of the window holds the bands' M(0), then their M(p). */
    private static double[] normalise(Window moments, int bands, int[] distances) {
        double[] values = new double[bands * (1 + distances.length)];
        double[] now = moments.at(0);
        for (int band = 0; band < bands; band++) {
            values[band] = now[bands + band] / now[band];
        }
        for (int i = 0; i < distances.length; i++) {
            double[] later = moments.at(distances[i]);
            double[] earlier = moments.at(-distances[i]);
            for (int band = 0; band < bands; band++) {
                values[bands * (i + 1) + band] =
                        (later[bands + band] - earlier[bands + band]) / (later[band] + earlier[band]);
            }
        }
        return values;
    }

    private FilterBank.Weights weights(Shape input) {
        FrequencyScale scale = choice(SCALE, FrequencyScale.class);
        double nyquist = input.sampleRate() / 2.0;
        double spacing = scale.of(nyquist) / (integer(BANDS) + 1);
        double[] places = new double[input.size()];
        Arrays.setAll(places, k -> scale.of(nyquist * k / (places.length - 1)) / spacing);
        DoubleUnaryOperator shape =
                switch (choice(SHAPE, BandShape.class)) {
                    case TRIANGULAR -> distance -> 1 - distance;
                    case GAUSSIAN -> distance -> distance <= 2 ? Math.exp(-2 * distance * distance) : 0;
                    case RECTANGULAR -> distance -> distance <= 1 + EDGE_SLACK ? 1 : 0;
                };
        return (band, k) -> shape.applyAsDouble(Math.abs(places[k] - (band + 1)));
    }
}
