package org.earshot.recipes.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.eval.result.Condition;
import org.earshot.eval.statistics.Replicate;
import org.earshot.frontend.stage.Spelling;
import org.earshot.recipes.recipe.ConditionPlan;
import org.earshot.recipes.yaml.YamlNode;

/** One column of results: a condition, or one part of a divided condition, with its hearings. */
@API(status = API.Status.INTERNAL)
public record TestSet(Condition condition, ConditionPlan plan, List<Hearing> hearings) {
    static List<TestSet> of(ConditionPlan plan, List<Hearing> hearings) {
        if (hearings.isEmpty()) {
            throw new InputException("condition " + plan.name() + " has no test utterances");
        }
        Set<String> known = new TreeSet<>();
        Map<List<String>, List<Hearing>> parts = new LinkedHashMap<>();
        for (Hearing hearing : hearings) {
            Map<String, String> columns = hearing.columns();
            known.addAll(columns.keySet());
            List<String> values = plan.by().stream()
                    .map(columns::get)
                    .filter(Objects::nonNull)
                    .toList();
            parts.computeIfAbsent(
                            values.isEmpty() && !plan.by().isEmpty()
                                    ? List.of(hearing.environment().name())
                                    : values,
                            first -> new ArrayList<>())
                    .add(hearing);
        }
        for (String column : plan.by()) {
            if (!known.contains(column) && !List.of("noise", "snr", "room").contains(column)) {
                throw new InputException(
                        "condition " + plan.name() + ": no column '" + column + "'; " + Spelling.hint(column, known));
            }
        }
        List<TestSet> sets = parts.entrySet().stream()
                .map(part -> of(plan, part.getKey(), part.getValue()))
                .toList();
        if (sets.stream()
                        .map(set -> set.condition().name().toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                < sets.size()) {
            throw new InputException("condition " + plan.name() + ": some values of " + plan.by()
                    + " differ only in case or punctuation: " + parts.keySet());
        }
        return sets;
    }

    /** The same column, with only some replicates' hearings. It may have none. */
    public TestSet within(Predicate<Replicate> wanted) {
        return new TestSet(
                condition,
                plan,
                hearings.stream()
                        .filter(hearing -> wanted.test(hearing.replicate()))
                        .toList());
    }

    private static TestSet of(ConditionPlan plan, List<String> values, List<Hearing> hearings) {
        String part = String.join("_", values).replaceAll("[^\\p{L}\\p{M}\\p{N}._-]", "_");
        Condition condition = new Condition(
                values.isEmpty() ? plan.name() : plan.name() + "_" + part,
                plan.train().label(),
                Stream.of(
                                plan.by().stream()
                                        .filter(column -> !column.matches("noise|snr"))
                                        .map(column -> shared(hearings, column))
                                        .filter(value -> !value.isEmpty())
                                        .collect(Collectors.joining("_")),
                                plan.test().label())
                        .filter(label -> !label.isEmpty())
                        .findFirst()
                        .orElse(""),
                shared(hearings, "noise"),
                shared(hearings, "snr").matches("-?\\d+(\\.\\d+)?") ? shared(hearings, "snr") : "",
                YamlNode.spell(plan.token().counted()));
        return new TestSet(condition, plan, hearings);
    }

    /** A column's value if all the hearings agree on it, else nothing. */
    private static String shared(List<Hearing> hearings, String column) {
        List<String> values = hearings.stream()
                .map(hearing -> hearing.columns().getOrDefault(column, ""))
                .distinct()
                .limit(2)
                .toList();
        return values.size() == 1 ? values.get(0) : "";
    }
}
