package org.earshot.eval.statistics;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apiguardian.api.API;

/** A figure, with its interval if the utterances behind it are known and number more than one. */
@API(status = API.Status.STABLE)
public record Estimate(double value, Optional<Interval> interval) {
    /** The estimate of a rising or falling function of this figure. */
    public Estimate map(DoubleUnaryOperator function) {
        return new Estimate(function.applyAsDouble(value), interval.map(ends -> {
            double first = function.applyAsDouble(ends.low());
            double second = function.applyAsDouble(ends.high());
            return new Interval(Math.min(first, second), Math.max(first, second));
        }));
    }
}
