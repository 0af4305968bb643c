package org.earshot.recipes.recipe;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.earshot.recipes.contender.Contender;

/**
 * A front-end as a recipe lists it.
 *
 * @param family the name of its entry, which a sweep makes into several
 * @param swept the value that it has of each swept property
 * @deprecated A {@link FrontEndPlan} holds the contenders themselves, and their sweeps.
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public record Entrant(Contender contender, String family, Map<String, String> swept) {
    static FrontEndPlan plan(List<Entrant> entrants) {
        return FrontEndPlan.joined(entrants.stream()
                .map(one -> FrontEndPlan.of(one.contender, one.family, one.swept, false))
                .toList());
    }

    static List<Entrant> of(FrontEndPlan plan) {
        return plan.contenders().stream()
                .map(one -> plan.sweepOf(one.name())
                        .map(sweep ->
                                new Entrant(one, sweep.name(), sweep.values().getOrDefault(one.name(), Map.of())))
                        .orElseGet(() -> new Entrant(one, one.name(), Map.of())))
                .toList();
    }
}
