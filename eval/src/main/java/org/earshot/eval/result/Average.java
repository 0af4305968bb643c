package org.earshot.eval.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * A weighted mean of conditions' rates: a column of a table.
 *
 * @param weights scaled to sum to 1
 */
@API(status = API.Status.STABLE)
public record Average(String label, Map<Condition, Double> weights) {
    private static final int MOST_NAMED = 6;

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

    /** One condition alone, under its own name. */
    public static Average of(Condition condition) {
        return of(condition.name(), List.of(condition));
    }

    /** A plain mean for each label, in the order that labels first appear. */
    public static List<Average> by(Function<Condition, String> label, List<Condition> conditions) {
        return conditions.stream()
                .collect(Collectors.groupingBy(label, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> of(group.getKey(), group.getValue()))
                .toList();
    }

    /** A plain mean for each SNR, from the highest down. Conditions with none come first, as clean. */
    public static List<Average> bySnr(List<Condition> conditions) {
        return bySnr(conditions, condition -> Condition.CLEAN);
    }

    /** The same, with other labels for the conditions that have none. */
    public static List<Average> bySnr(List<Condition> conditions, Function<Condition, String> withoutSnr) {
        return by(
                condition -> condition.snr().isEmpty() ? withoutSnr.apply(condition) : condition.snr(),
                conditions.stream()
                        .sorted(Comparator.comparingDouble(
                                condition -> -condition.snrDb().orElse(Double.POSITIVE_INFINITY)))
                        .toList());
    }

    public List<Condition> conditions() {
        return List.copyOf(weights.keySet());
    }

    /** A sentence on what is averaged. */
    public String describe() {
        boolean plain = weights.values().stream().distinct().count() == 1;
        DoubleSummaryStatistics snrs = conditions().stream()
                .flatMapToDouble(condition -> condition.snrDb().stream())
                .summaryStatistics();
        DoubleFunction<String> brief = number ->
                new BigDecimal(number, new MathContext(3)).stripTrailingZeros().toPlainString();
        String terms = weights.size() <= MOST_NAMED
                ? weights.entrySet().stream()
                        .map(term -> term.getKey().name() + (plain ? "" : " (" + brief.apply(term.getValue()) + ")"))
                        .collect(Collectors.joining(", "))
                : weights.size() + " conditions"
                        + (snrs.getCount() == weights.size()
                                ? " from " + brief.apply(snrs.getMin()) + " to " + brief.apply(snrs.getMax()) + " dB"
                                : "");
        return label + " is the " + (plain ? "plain" : "weighted") + " mean of " + terms + ".";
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
