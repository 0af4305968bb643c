package org.earshot.frontend.enhancement;

import org.apache.commons.math3.util.ContinuedFraction;
import org.apiguardian.api.API;

/**
 * Ephraim and Malah's two estimators of a spectral amplitude. Each has the gain {@code sqrt(ξ / (γ(1 + ξ))) · h(v)},
 * where {@code v = γξ / (1 + ξ)}, and they differ only in h.
 */
@API(status = API.Status.STABLE)
public enum Estimator {
    /** Least error in the amplitude: {@code h(v) = (√π/2) · M(−½; 1; −v)}. */
    LINEAR,
    /** Least error in its logarithm: {@code h(v) = √v · exp(E1(v)/2)}. */
    LOG;

    /** Where the approximations of h give way to its asymptote. */
    public static final double ASYMPTOTE_FROM = 40;

    static final double HALF_ROOT_PI = Math.sqrt(Math.PI) / 2;
    private static final double PRECISION = 1e-13;

    /** The continued fraction whose value is {@code exp(−v) / E1(v)}. */
    private static final ContinuedFraction EXPONENTIAL_INTEGRAL = new ContinuedFraction() {
        @Override
        protected double getA(int n, double v) {
            return v + 2 * n + 1;
        }

        @Override
        protected double getB(int n, double v) {
            return -(double) n * n;
        }
    };

    /** h to about twelve digits, for every v from 0 up. */
    public GainFunction exact() {
        return this == LINEAR ? Estimator::exactLinear : Estimator::exactLog;
    }

    /** h by its power series, as the paper's comparison computes it. Cancellation spoils it as v nears 40. */
    public GainFunction taylor() {
        return new TaylorGain(this);
    }

    /** h as straight segments from 0 to 40. */
    public GainFunction piecewise(int segments) {
        return PiecewiseGain.of(this, segments);
    }

    /** The paper prints 2√v, which would double loud bins. */
    double asymptote(double v) {
        return this == LOG ? Math.sqrt(v) : Math.sqrt(v) * (1 + 0.25 / v);
    }

    /** What {@link #asymptote} costs, a root counting as a division. */
    Operations asymptoteCost() {
        return this == LOG ? new Operations(1, 0, 1) : new Operations(2, 1, 2);
    }

    private static double exactLinear(double v) {
        double sum = 1;
        double term = 1;
        if (v > ASYMPTOTE_FROM) {
            for (int n = 0; term > PRECISION; n++) {
                term *= (n - 0.5) * (n - 0.5) / ((n + 1) * v);
                sum += term;
            }
            return Math.sqrt(v) * sum;
        }
        // Kummer's transformation, M(−½; 1; −v) = exp(−v)·M(3/2; 1; v), leaves only positive terms.
        for (int n = 1; term > PRECISION * sum; n++) {
            term *= (n + 0.5) * v / ((double) n * n);
            sum += term;
        }
        return HALF_ROOT_PI * Math.exp(-v) * sum;
    }

    private static double exactLog(double v) {
        // The series is exact while its terms stay small, and the fraction converges quickly from there on.
        if (v < 5) {
            return Math.exp(-0.5 * TaylorGain.logSeries(v, PRECISION).sum());
        }
        double integral = v > ASYMPTOTE_FROM ? 0 : Math.exp(-v) / EXPONENTIAL_INTEGRAL.evaluate(v, PRECISION);
        return Math.sqrt(v) * Math.exp(integral / 2);
    }
}
