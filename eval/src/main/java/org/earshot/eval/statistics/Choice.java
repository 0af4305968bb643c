package org.earshot.eval.statistics;

import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;

/**
 * The best of some candidates in some conditions. Candidates are judged by the mean logarithm of their error rates, so
 * that a tenth fewer errors counts the same in an easy condition as in a hard one.
 */
@API(status = API.Status.INTERNAL)
public final class Choice {
    private final Results results;
    private final List<String> candidates;
    private final String baseline;

    /** Every candidate, and the baseline, must have counts in every condition that is asked about. */
    public Choice(Results results, List<String> candidates, String baseline) {
        this.results = results;
        this.candidates = List.copyOf(candidates);
        this.baseline = baseline;
    }

    /** Of equals, the first. */
    public String bestIn(List<Condition> conditions) {
        return candidates.stream()
                .min(Comparator.comparingDouble(candidate -> meanLog(candidate, conditions)))
                .orElseThrow();
    }

    /** The percentage of the baseline's errors that a candidate avoids, as a geometric mean over conditions. */
    public double gain(String candidate, List<Condition> conditions) {
        return -100 * Math.expm1(meanLog(candidate, conditions) - meanLog(baseline, conditions));
    }

    /** Half an error is added to each count, so that none has a logarithm too. */
    private double meanLog(String system, List<Condition> conditions) {
        return conditions.stream()
                .map(condition ->
                        results.get(system, condition).flatMap(Result::counts).orElseThrow())
                .mapToDouble(counts -> Math.log((counts.errors() + 0.5) / Math.max(1, counts.tokens())))
                .average()
                .orElseThrow();
    }
}
