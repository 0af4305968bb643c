package org.earshot.eval.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apiguardian.api.API;
import org.earshot.eval.rate.ErrorCounts;
import org.earshot.eval.rate.ScoredUtterance;

/**
 * How one system did in one condition. A result copied from a paper has only its accuracy.
 *
 * @param utterances what intervals and tests are drawn from; empty if they are not known
 */
@API(status = API.Status.STABLE)
public record Result(
        String system,
        Condition condition,
        OptionalDouble accuracy,
        Optional<ErrorCounts> counts,
        List<ScoredUtterance> utterances) {
    public static Result of(String system, Condition condition, List<ScoredUtterance> utterances) {
        ErrorCounts counts = ScoredUtterance.total(utterances);
        return new Result(system, condition, counts.accuracy(), Optional.of(counts), utterances);
    }

    public static Result of(String system, Condition condition, ErrorCounts counts) {
        return new Result(system, condition, counts.accuracy(), Optional.of(counts), List.of());
    }

    public static Result of(String system, Condition condition, double accuracy) {
        return new Result(system, condition, OptionalDouble.of(accuracy), Optional.empty(), List.of());
    }

    /** The error rate behind a measure, in percent. A bare accuracy is taken to be of the kind asked for. */
    public OptionalDouble errorRate(Measure measure) {
        if (counts.isEmpty()) {
            return accuracy.stream().map(value -> 100 - value).findFirst();
        }
        long total = measure.total(counts.get());
        return total == 0 ? OptionalDouble.empty() : OptionalDouble.of(100.0 * measure.errors(counts.get()) / total);
    }
}
