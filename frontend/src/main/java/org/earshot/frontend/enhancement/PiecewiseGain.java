package org.earshot.frontend.enhancement;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/**
 * h as chords between knots on the curve. A chord of width w errs, relatively, by about {@code w²·|h″| / 8h}; so the
 * errors are equal, and the worst is least, when each segment holds an equal share of {@code ∫ sqrt(|h″|/h) dv}. The
 * paper refines by absolute error instead, and does not reach 0.5% with its 14 segments.
 */
final class PiecewiseGain implements GainFunction {
    private static final int GRID_STEPS = 2000;
    private static final int CELLS_PER_UNIT = 16;
    private static final Map<Fit, PiecewiseGain> BUILT = new ConcurrentHashMap<>();

    private final Estimator estimator;
    private final double[] knots;
    private final short[] firstInCell = new short[(int) (Estimator.ASYMPTOTE_FROM * CELLS_PER_UNIT) + 1];
    private final double[] slopes;
    private final double[] intercepts;

    private record Fit(Estimator estimator, int segments) {}

    private PiecewiseGain(Estimator estimator, int segments) {
        this.estimator = estimator;
        GainFunction h = estimator.exact();
        knots = placeKnots(h, segments);
        slopes = new double[segments];
        intercepts = new double[segments];
        for (int i = 0; i < segments; i++) {
            slopes[i] = (h.at(knots[i + 1]) - h.at(knots[i])) / (knots[i + 1] - knots[i]);
            intercepts[i] = h.at(knots[i]) - slopes[i] * knots[i];
            Arrays.fill(firstInCell, (int) Math.ceil(knots[i] * CELLS_PER_UNIT), firstInCell.length, (short) i);
        }
    }

    static PiecewiseGain of(Estimator estimator, int segments) {
        if (segments < 1) {
            throw new IllegalArgumentException("a piece-wise gain needs at least one segment, not " + segments);
        }
        return BUILT.computeIfAbsent(new Fit(estimator, segments), key -> new PiecewiseGain(estimator, segments));
    }

    private static double[] placeKnots(GainFunction h, int segments) {
        double step = Estimator.ASYMPTOTE_FROM / GRID_STEPS;
        double[] grid = new double[GRID_STEPS + 1];
        Arrays.setAll(grid, i -> i * step);
        double[] values = Arrays.stream(grid).map(h::at).toArray();
        double[] bend = new double[grid.length];
        for (int i = 1; i < grid.length; i++) {
            int at = Math.min(i, GRID_STEPS - 1);
            bend[i] = bend[i - 1] + Math.sqrt(Math.abs(values[at - 1] - 2 * values[at] + values[at + 1]) / values[at]);
        }
        UnivariateFunction placeOf = new LinearInterpolator().interpolate(bend, grid);
        double[] knots = new double[segments + 1];
        Arrays.setAll(
                knots, i -> i == segments ? Estimator.ASYMPTOTE_FROM : placeOf.value(bend[GRID_STEPS] * i / segments));
        return knots;
    }

    @Override
    public double at(double v) {
        if (v > Estimator.ASYMPTOTE_FROM) {
            return estimator.asymptote(v);
        }
        int segment = segmentOf(v);
        return slopes[segment] * v + intercepts[segment];
    }

    @Override
    public Optional<Operations> cost(double v) {
        return Optional.of(
                v > Estimator.ASYMPTOTE_FROM
                        ? estimator.asymptoteCost()
                        : new Operations(segmentOf(v) - firstInCell[(int) (v * CELLS_PER_UNIT)] + 3, 2, 0));
    }

    /** A small table leads almost to the segment, so that no branch depends on how loud a bin is. */
    private int segmentOf(double v) {
        int segment = firstInCell[(int) (v * CELLS_PER_UNIT)];
        while (v > knots[segment + 1]) {
            segment++;
        }
        return segment;
    }
}
