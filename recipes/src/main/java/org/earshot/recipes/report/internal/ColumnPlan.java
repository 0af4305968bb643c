package org.earshot.recipes.report.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.eval.result.Average;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Results;

/**
 * A column that averages the conditions that some patterns match.
 *
 * @param weighted whether each pattern's weight is shared among its conditions; otherwise each condition counts once
 * @param place where the user wrote it
 */
@API(status = API.Status.INTERNAL)
public record ColumnPlan(String label, Map<NamePattern, Double> weights, boolean weighted, String place) {
    public void check(List<String> conditions) {
        weights.keySet().forEach(pattern -> pattern.requireMatch(conditions));
        if (weights.values().stream().noneMatch(weight -> weight > 0)) {
            throw new InputException(place + ": it needs a condition with a weight above zero");
        }
    }

    /** Those of some columns that have any of these conditions. */
    public static List<Average> averages(List<ColumnPlan> columns, List<Condition> conditions, Results results) {
        return columns.stream()
                .flatMap(column ->
                        column.over(conditions).map(mean -> column.weighted ? mean : results.pooled(mean)).stream())
                .toList();
    }

    private Optional<Average> over(List<Condition> conditions) {
        Map<Condition, Double> terms = new LinkedHashMap<>();
        weights.forEach((pattern, weight) -> {
            List<Condition> matched = conditions.stream()
                    .filter(condition -> weight > 0 && pattern.matches(condition.name()))
                    .toList();
            matched.forEach(condition -> terms.merge(condition, weighted ? weight / matched.size() : 1, Double::max));
        });
        return terms.isEmpty() ? Optional.empty() : Optional.of(new Average(label, terms));
    }
}
