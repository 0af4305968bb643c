package org.earshot.eval.row;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.rate.ErrorCounts;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;

/**
 * Rows in order, one for each recognition.
 *
 * <pre>{@code
 * rows.where("system", "mfcc").groupBy("gender").forEach((gender, own) -> print(gender, own.total().errorRate()));
 * }</pre>
 */
@API(status = API.Status.STABLE)
public record UtteranceTable(List<UtteranceResult> rows) {
    public UtteranceTable {
        rows = List.copyOf(rows);
    }

    /** The rows of one system's transcripts. */
    public static UtteranceTable of(String system, String unit, List<ScoredUtterance> utterances) {
        return new UtteranceTable(utterances.stream()
                .map(one -> UtteranceResult.of(system, unit, one))
                .toList());
    }

    public UtteranceTable filter(Predicate<UtteranceResult> wanted) {
        return new UtteranceTable(rows.stream().filter(wanted).toList());
    }

    /** The rows in which a {@linkplain UtteranceResult#field field or label} has some value. */
    public UtteranceTable where(String field, String value) {
        return filter(row -> row.field(field).equals(value));
    }

    /** The rows that count in any of some conditions, each once. */
    public UtteranceTable in(Collection<Condition> conditions) {
        Set<String> names = conditions.stream().map(Condition::name).collect(Collectors.toSet());
        return filter(row -> row.conditions().stream().anyMatch(names::contains));
    }

    /** A table for each key, in the order that the keys first appear. */
    public <K> Map<K, UtteranceTable> groupBy(Function<UtteranceResult, K> key) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        key,
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), UtteranceTable::new)));
    }

    /** A table for each value of a {@linkplain UtteranceResult#field field or label}. */
    public Map<String, UtteranceTable> groupBy(String field) {
        return groupBy(row -> row.field(field));
    }

    /** The rows of both tables. A recognition that both hold is kept once, with the conditions of both. */
    public UtteranceTable merge(UtteranceTable other) {
        Map<UtteranceResult, UtteranceResult> merged = new LinkedHashMap<>();
        Stream.concat(rows.stream(), other.rows.stream())
                .forEachOrdered(row -> merged.merge(
                        row.toBuilder().conditions(List.of()).build(),
                        row,
                        (first, second) -> first.toBuilder()
                                .conditions(Stream.concat(first.conditions().stream(), second.conditions().stream())
                                        .distinct()
                                        .toList())
                                .build()));
        return new UtteranceTable(List.copyOf(merged.values()));
    }

    /** These rows aligned again in other tokens, at sclite's costs. */
    public UtteranceTable countedIn(Metric metric) {
        return new UtteranceTable(rows.stream()
                .map(row -> row.toBuilder()
                        .unit(metric.unit())
                        .alignment(Aligner.SCLITE.align(
                                metric.tokens(row.alignment().reference()),
                                metric.tokens(row.alignment().hypothesis())))
                        .build())
                .toList());
    }

    /**
     * The errors of all the rows.
     *
     * @throws IllegalStateException if they count different units, such as words and phones
     */
    public ErrorCounts total() {
        List<String> units = rows.stream().map(UtteranceResult::unit).distinct().toList();
        if (units.size() > 1) {
            throw new IllegalStateException(
                    "the rows count " + units + ", which cannot be added; choose one unit first");
        }
        return rows.stream().map(UtteranceResult::counts).reduce(ErrorCounts.NONE, ErrorCounts::plus);
    }

    public List<ScoredUtterance> scored() {
        return rows.stream().map(UtteranceResult::scored).toList();
    }

    /** All the rows as one cell of a table, which a comparison can test. */
    public Result result(String system, Condition condition) {
        ErrorCounts counts = total();
        return new Result(system, condition, counts.accuracy(), Optional.of(counts), scored());
    }

    /** A table for each condition's name, in the order that they first appear. A row may be in several. */
    public Map<String, UtteranceTable> byCondition() {
        Map<String, List<UtteranceResult>> lists = new LinkedHashMap<>();
        rows.forEach(row -> row.conditions()
                .forEach(name ->
                        lists.computeIfAbsent(name, first -> new ArrayList<>()).add(row)));
        Map<String, UtteranceTable> tables = new LinkedHashMap<>();
        lists.forEach((name, own) -> tables.put(name, new UtteranceTable(own)));
        return tables;
    }

    /** A cell for each system in each of some conditions. */
    public Results results(List<Condition> conditions) {
        List<Result> cells = new ArrayList<>();
        groupBy(UtteranceResult::system).forEach((system, own) -> {
            Map<String, UtteranceTable> columns = own.byCondition();
            conditions.forEach(
                    condition -> cells.add(columns.getOrDefault(condition.name(), new UtteranceTable(List.of()))
                            .result(system, condition)));
        });
        return new Results(cells);
    }
}
