package org.earshot.recipes.recipe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * The front-ends that one entry of a recipe makes by trying several values.
 *
 * @param name that of the entry
 * @param sampled whether they are only a few of the combinations
 * @param values for each front-end's name, in order, the value that it has of each swept property
 */
@API(status = API.Status.INTERNAL)
public record Sweep(String name, boolean sampled, Map<String, Map<String, String>> values) {
    Sweep and(Sweep other) {
        Map<String, Map<String, String>> both = new LinkedHashMap<>(values);
        both.putAll(other.values);
        return new Sweep(name, sampled, both);
    }

    Sweep only(List<String> frontEnds) {
        Map<String, Map<String, String>> kept = new LinkedHashMap<>(values);
        kept.keySet().retainAll(frontEnds);
        return new Sweep(name, sampled, kept);
    }
}
