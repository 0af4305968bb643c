package org.earshot.recipes.recipe;

import java.util.List;
import java.util.stream.Stream;
import org.earshot.eval.result.Condition;
import org.earshot.recipes.contender.Contender;

/**
 * One comparison: front-ends that meet the same speech, conditions and back end.
 *
 * @param name that of its back end, if there are several, and of its part; empty if it is its recipe's only one
 */
public record Experiment(
        String name,
        SpeechPlan speech,
        LanguagePlan language,
        BackEndPlan backEnd,
        List<ConditionPlan> conditions,
        List<Entrant> entrants,
        ReportPlan report) {
    /** The part of the recipe that it comes from, which its rivals with other back ends share. */
    public String part() {
        return backEnd.name().isEmpty()
                ? name
                : name.substring(backEnd.name().length()).replaceFirst("^_", "");
    }

    /** A condition as the run's files name it, among those of the other back ends. */
    public Condition published(Condition condition) {
        String prefix = backEnd.name().isEmpty() ? "" : backEnd.name() + "_";
        return new Condition(
                prefix + condition.name(),
                prefix + condition.train(),
                condition.test(),
                condition.noise(),
                condition.snr(),
                condition.unit());
    }

    public List<Contender> frontEnds() {
        return entrants.stream().map(Entrant::contender).toList();
    }
    /** Every environment that some condition uses. */
    public List<Environment> environments() {
        return conditions.stream()
                .flatMap(condition ->
                        Stream.concat(condition.train().members().stream(), condition.test().members().stream()))
                .distinct()
                .toList();
    }
}
