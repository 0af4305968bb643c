package org.earshot.eval.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A weighted mean of conditions' rates: a column of a table.
 *
 * @param weights scaled to sum to 1
 */
public record Average(String label, Map<Condition, Double> weights) {
    public Average {
        double total = weights.values().stream().mapToDouble(weight -> weight).sum();
        if (!(total > 0) || weights.values().stream().anyMatch(weight -> weight < 0)) {
            throw new IllegalArgumentException("weights cannot be negative, or all zero");
        }
        Map<Condition, Double> scaled = new LinkedHashMap<>(weights);
        scaled.values().removeIf(weight -> weight == 0);
        scaled.replaceAll((condition, weight) -> weight / total);
        weights = Collections.unmodifiableMap(scaled);
    }

    /** The plain mean. */
    public static Average of(String label, List<Condition> conditions) {
        Map<Condition, Double> weights = new LinkedHashMap<>();
        conditions.forEach(condition -> weights.put(condition, 1.0));
        return new Average(label, weights);
    }

    /** A system's mean error rate, unless it lacks one of the conditions. */
    public OptionalDouble errorRate(Results results, String system, Measure measure) {
        double mean = 0;
        for (Map.Entry<Condition, Double> term : weights.entrySet()) {
            OptionalDouble rate = results.get(system, term.getKey())
                    .map(result -> result.errorRate(measure))
                    .orElse(OptionalDouble.empty());
            if (rate.isEmpty()) {
                return rate;
            }
            mean += term.getValue() * rate.getAsDouble();
        }
        return OptionalDouble.of(mean);
    }
}
