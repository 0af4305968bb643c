package org.earshot.eval.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Which conditions slice the same recognitions, as those of each age and each gender do, and the pools that have been
 * made of them. Results that are filtered from one another share it, so that a mean of one can be asked of another.
 */
final class Slices {
    private final Map<Condition, String> wholes;
    private final Map<Condition, List<Condition>> pools = new ConcurrentHashMap<>();

    /** @param wholes for each slice, a name for what it is a slice of */
    Slices(Map<Condition, String> wholes) {
        this.wholes = Map.copyOf(wholes);
    }

    /** Some conditions, with one pool in the place of all the slices of each whole. */
    List<Condition> pooled(List<Condition> conditions) {
        return conditions.stream()
                .collect(Collectors.groupingBy(
                        condition -> wholes.containsKey(condition) ? wholes.get(condition) : condition,
                        LinkedHashMap<Object, List<Condition>>::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(slices -> slices.size() == 1 ? slices.get(0) : poolOf(slices))
                .toList();
    }

    private Condition poolOf(List<Condition> slices) {
        Function<Function<Condition, String>, String> shared =
                label -> slices.stream().map(label).distinct().count() == 1 ? label.apply(slices.get(0)) : "";
        Condition pool = new Condition(
                slices.stream().map(Condition::name).collect(Collectors.joining(" + ")),
                slices.get(0).train(),
                shared.apply(Condition::test),
                shared.apply(Condition::noise),
                shared.apply(Condition::snr),
                slices.get(0).unit());
        pools.putIfAbsent(pool, List.copyOf(slices));
        return pool;
    }

    /** The slices in a pool; none for any other condition. */
    List<Condition> of(Condition pool) {
        return pools.getOrDefault(pool, List.of());
    }
}
