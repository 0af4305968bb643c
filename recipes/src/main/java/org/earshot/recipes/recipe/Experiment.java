package org.earshot.recipes.recipe;

import java.util.List;
import java.util.stream.Stream;
import org.earshot.recipes.contender.Contender;

/**
 * One comparison: front-ends that meet the same speech, conditions and back end.
 *
 * @param name empty if it is its recipe's only one
 */
public record Experiment(
        String name,
        SpeechPlan speech,
        LanguagePlan language,
        BackEndPlan backEnd,
        List<ConditionPlan> conditions,
        List<Entrant> entrants,
        ReportPlan report) {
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
