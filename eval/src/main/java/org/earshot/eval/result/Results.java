package org.earshot.eval.result;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Results by system and condition, each in the order that it first appears. Cells may be missing. */
@API(status = API.Status.STABLE)
public final class Results {
    private final Map<String, Map<Condition, Result>> bySystem = new LinkedHashMap<>();
    private final List<Result> all;
    private final List<Condition> conditions;
    private final Map<Condition, String> environments;

    public Results(List<Result> results) {
        this(results, List.of());
    }

    /** With these conditions first, in this order, as far as they have results. */
    public Results(List<Result> results, List<Condition> order) {
        this(results, order, Map.of());
    }

    private Results(List<Result> results, List<Condition> order, Map<Condition, String> environments) {
        this.environments = environments;
        all = List.copyOf(results);
        List<Condition> present = all.stream().map(Result::condition).distinct().toList();
        conditions = Stream.concat(order.stream().filter(present::contains), present.stream())
                .distinct()
                .toList();
        for (Result result : all) {
            bySystem.computeIfAbsent(result.system(), first -> new HashMap<>()).put(result.condition(), result);
        }
    }

    public List<Result> all() {
        return all;
    }

    public List<String> systems() {
        return List.copyOf(bySystem.keySet());
    }

    public List<Condition> conditions() {
        return conditions;
    }

    public Optional<Result> get(String system, Condition condition) {
        return Optional.ofNullable(bySystem.getOrDefault(system, Map.of()).get(condition));
    }

    /** These results in parts that count one unit each, since no mean may mix words with phones. */
    public List<Results> byUnit() {
        return conditions().stream()
                .map(Condition::unit)
                .distinct()
                .map(unit -> filter(result -> result.condition().unit().equals(unit)))
                .toList();
    }

    public Results filter(Predicate<Result> wanted) {
        return new Results(all.stream().filter(wanted).toList(), conditions, environments);
    }

    /** These results, with what to call the conditions that have no one SNR or noise, such as the name of a room. */
    public Results inEnvironments(Map<Condition, String> names) {
        return new Results(all, conditions, Map.copyOf(names));
    }

    /** What a table by SNR or by noise calls a condition that has none. It is clean unless more is known. */
    public String environmentOf(Condition condition) {
        return environments.getOrDefault(condition, condition.snr().isEmpty() ? Condition.CLEAN : condition.test());
    }
}
