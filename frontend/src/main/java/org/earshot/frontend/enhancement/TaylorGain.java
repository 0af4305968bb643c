package org.earshot.frontend.enhancement;

import java.util.Optional;
import org.apache.commons.math3.special.Gamma;

/** h by the power series of Ding and others, equations 2 and 3. */
record TaylorGain(Estimator estimator) implements GainFunction {
    /** The size of the last term that is summed: about a float's precision. */
    private static final double LAST_TERM = 1e-7;

    record Series(double sum, int terms) {}

    @Override
    public double at(double v) {
        if (v > Estimator.ASYMPTOTE_FROM) {
            return estimator.asymptote(v);
        }
        return estimator == Estimator.LOG
                ? Math.exp(-0.5 * logSeries(v, LAST_TERM).sum())
                : Estimator.HALF_ROOT_PI * linearSeries(v).sum();
    }

    /** Whole-number arithmetic and the closing exponential are left out, which favours the series. */
    @Override
    public Optional<Operations> cost(double v) {
        if (v > Estimator.ASYMPTOTE_FROM) {
            return Optional.of(estimator.asymptoteCost());
        }
        boolean log = estimator == Estimator.LOG;
        int terms = (log ? logSeries(v, LAST_TERM) : linearSeries(v)).terms();
        return Optional.of(
                log
                        ? new Operations(2 * terms + 1, terms + 1, 2 * terms)
                        : new Operations(3 * terms + 1, 2 * terms + 1, terms));
    }

    /** {@code c + Σ (−v)^r / (r·r!)}, with Euler's constant c. */
    static Series logSeries(double v, double lastTerm) {
        double sum = Gamma.GAMMA;
        double power = 1;
        int r = 0;
        do {
            r++;
            power *= -v / r;
            sum += power / r;
        } while (Math.abs(power) > lastTerm);
        return new Series(sum, r);
    }

    /** {@code M(−½; 1; −v)}. */
    private static Series linearSeries(double v) {
        double sum = 1;
        double term = 1;
        int r = 0;
        do {
            r++;
            term *= (1.5 - r) * v / (r * r);
            sum += term;
        } while (Math.abs(term) > LAST_TERM);
        return new Series(sum, r);
    }
}
