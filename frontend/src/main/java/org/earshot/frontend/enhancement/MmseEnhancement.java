package org.earshot.frontend.enhancement;

import edu.cmu.sphinx.util.props.S4Boolean;
import edu.cmu.sphinx.util.props.S4Double;
import edu.cmu.sphinx.util.props.S4Integer;
import edu.cmu.sphinx.util.props.S4String;
import java.util.Locale;
import java.util.concurrent.atomic.LongAdder;
import org.apiguardian.api.API;
import org.earshot.frontend.block.Vectors;
import org.earshot.frontend.noise.NoiseStage;
import org.earshot.frontend.stage.FrameSink;
import org.earshot.frontend.stage.FrontEndException;

/**
 * MMSE estimation of a magnitude spectrum (Ding, He, Yan, Zhao and Hao, after Ephraim and Malah). In a bin of power P
 * and noise power λ, with {@code g = P/λ} and the previous frame's estimate Â′,
 *
 * <pre>
 * x = max(floor, a·Â′²/λ + (1 − a)·max(g − 1, 0))     ξ = αx     γ = βg
 * Â = sqrt(ξ / (γ(1 + ξ))) · h(γξ / (1 + ξ)) · √P
 * </pre>
 *
 * <p>λ follows the frames that a likelihood-ratio test takes for noise. The paper's words suggest a = 1, with which
 * the estimate collapses to the floor.
 */
@API(status = API.Status.STABLE)
public final class MmseEnhancement extends NoiseStage {
    private enum Computation {
        PIECEWISE,
        EXACT,
        TAYLOR
    }

    /** Which {@link Estimator}. */
    @S4String(
            defaultValue = "log",
            range = {"log", "linear"})
    public static final String ESTIMATOR = "estimator";

    /** How h is computed. */
    @S4String(
            defaultValue = "piecewise",
            range = {"piecewise", "exact", "taylor"})
    public static final String GAIN = "gain";

    /** The straight pieces of the piece-wise h. */
    @S4Integer(
            defaultValue = 14,
            range = {1, 1000})
    public static final String SEGMENTS = "segments";

    /** α. The paper has 1.60 for the log estimator and 1.00 for the linear. */
    @S4Double(
            defaultValue = 1.6,
            range = {0.001, 1000})
    public static final String ALPHA = "alpha";

    /** β. The paper has 2.13 for the log estimator and 1.05 for the linear. */
    @S4Double(
            defaultValue = 2.13,
            range = {0.001, 1000})
    public static final String BETA = "beta";

    /** a, the weight of the previous estimate. */
    @S4Double(
            defaultValue = 0.98,
            range = {0, 1})
    public static final String PRIOR_MEMORY = "priorMemory";

    /** The least x. */
    @S4Double(
            defaultValue = -25,
            range = {-200, 100})
    public static final String PRIOR_FLOOR_DB = "priorFloorDb";

    /** A frame is noise when its mean log likelihood ratio is below this. */
    @S4Double(
            defaultValue = 0.15,
            range = {-1000, 1000})
    public static final String SPEECH_THRESHOLD = "speechThreshold";

    /** The share of λ that a noise frame leaves. */
    @S4Double(
            defaultValue = 0.98,
            range = {0, 1})
    public static final String NOISE_MEMORY = "noiseMemory";

    /** The least P. */
    @S4Double(
            defaultValue = 1e-6,
            range = {1e-30, 1e30})
    public static final String POWER_FLOOR = "powerFloor";

    /** Whether to tally the gains computed, and their {@link Operations}. */
    @S4Boolean(defaultValue = false)
    public static final String COUNT_OPERATIONS = "countOperations";

    public MmseEnhancement() {}

    public MmseEnhancement(Estimator estimator, double alpha, double beta) {
        set(ESTIMATOR, estimator.name().toLowerCase(Locale.ROOT));
        set(ALPHA, alpha);
        set(BETA, beta);
    }

    @Override
    protected double levelDb(double[] frame) {
        return 10 * Math.log10(1e-6 + Vectors.sumOfSquares(frame, 0, frame.length));
    }

    @Override
    protected FrameSink begin(double[][] noise, FrameSink output) {
        return FrameSink.map(new Tracker(noise)::enhance, output);
    }

    private GainFunction gainFunction() {
        Estimator estimator = choice(ESTIMATOR, Estimator.class);
        GainFunction h =
                switch (choice(GAIN, Computation.class)) {
                    case EXACT -> estimator.exact();
                    case TAYLOR -> estimator.taylor();
                    case PIECEWISE -> estimator.piecewise(integer(SEGMENTS));
                };
        return flag(COUNT_OPERATIONS) ? counted(h) : h;
    }

    private GainFunction counted(GainFunction h) {
        LongAdder gains = tally("gain");
        LongAdder additions = tally("additions/gain");
        LongAdder multiplications = tally("multiplications/gain");
        LongAdder divisions = tally("divisions/gain");
        return v -> {
            Operations cost =
                    h.cost(v).orElseThrow(() -> new FrontEndException("the exact gain has no count of operations"));
            gains.increment();
            additions.add(cost.additions());
            multiplications.add(cost.multiplications());
            divisions.add(cost.divisions());
            return h.at(v);
        };
    }

    /** What one utterance's frames hand on to each other. */
    private final class Tracker {
        private final GainFunction h = gainFunction();
        private final double alpha = number(ALPHA);
        private final double beta = number(BETA);
        private final double priorMemory = number(PRIOR_MEMORY);
        private final double priorFloor = Math.pow(10, number(PRIOR_FLOOR_DB) / 10);
        private final double speechThreshold = number(SPEECH_THRESHOLD);
        private final double noiseMemory = number(NOISE_MEMORY);
        private final double powerFloor = number(POWER_FLOOR);
        private final double[] noise;
        private final double[] previousPower;
        private final double[] posterior;
        private final double[] prior;
        private final double[] work;
        private boolean first = true;

        Tracker(double[][] noiseFrames) {
            noise = new double[noiseFrames[0].length];
            previousPower = new double[noise.length];
            posterior = new double[noise.length];
            prior = new double[noise.length];
            work = new double[noise.length];
            for (double[] frame : noiseFrames) {
                for (int k = 0; k < noise.length; k++) {
                    noise[k] += power(frame[k]) / noiseFrames.length;
                }
            }
        }

        /** In short loops over the bins, which the JIT vectorises. */
        double[] enhance(double[] magnitudes) {
            findRatios(magnitudes, first ? 0 : priorMemory);
            first = false;
            double[] estimate = new double[noise.length];
            double perBeta = 1 / beta;
            for (int k = 0; k < estimate.length; k++) {
                double wiener = alpha * prior[k] / (1 + alpha * prior[k]);
                estimate[k] = Math.sqrt(wiener * noise[k] * perBeta);
                work[k] = beta * posterior[k] * wiener;
            }
            for (int k = 0; k < estimate.length; k++) {
                estimate[k] *= h.at(work[k]);
                previousPower[k] = estimate[k] * estimate[k];
            }
            if (meanLogLikelihoodRatio() < speechThreshold) {
                for (int k = 0; k < noise.length; k++) {
                    noise[k] = noiseMemory * noise[k] + (1 - noiseMemory) * power(magnitudes[k]);
                }
            }
            return estimate;
        }

        /** The signal-to-noise ratios g and x. */
        private void findRatios(double[] magnitudes, double memory) {
            for (int k = 0; k < noise.length; k++) {
                double perNoise = 1 / noise[k];
                posterior[k] = power(magnitudes[k]) * perNoise;
                prior[k] = memory * previousPower[k] * perNoise;
            }
            for (int k = 0; k < noise.length; k++) {
                prior[k] = Math.max(priorFloor, prior[k] + (1 - memory) * Math.max(posterior[k] - 1, 0));
            }
        }

        private double meanLogLikelihoodRatio() {
            for (int k = 0; k < noise.length; k++) {
                work[k] = posterior[k] * prior[k] / (1 + prior[k]);
            }
            double sum = 0;
            // Σ ln(1 + x) is gathered as a product, which saves a logarithm in almost every bin.
            double product = 1;
            for (int k = 0; k < noise.length; k++) {
                sum += work[k];
                product *= 1 + prior[k];
                if (product > 1e200) {
                    sum -= Math.log(product);
                    product = 1;
                }
            }
            return (sum - Math.log(product)) / noise.length;
        }

        private double power(double magnitude) {
            return Math.max(powerFloor, magnitude * magnitude);
        }
    }
}
