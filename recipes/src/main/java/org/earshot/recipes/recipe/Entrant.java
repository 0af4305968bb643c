package org.earshot.recipes.recipe;

import java.util.Map;
import org.earshot.recipes.contender.Contender;

/**
 * A front-end as a recipe lists it.
 *
 * @param family the name of its entry, which a sweep makes into several
 * @param swept the value that it has of each swept property
 * @param sampled whether it is one of a few that were drawn from its sweep
 */
public record Entrant(Contender contender, String family, Map<String, String> swept, boolean sampled) {
    public Entrant(Contender contender, String family, Map<String, String> swept) {
        this(contender, family, swept, false);
    }
}
