package org.earshot.eval.statistics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.earshot.eval.rate.ErrorCounts;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.result.Average;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Measure;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;

/** Each result's errors, summed over blocks of utterances that are drawn or left out together. */
final class Blocks {
    /** One result's errors and totals in the blocks that it has. */
    record Sums(int[] blocks, int[] errors, int[] totals) {}

    private final Map<String, Integer> numbers = new TreeMap<>();
    private final Map<SystemCondition, Sums> sums = new ConcurrentHashMap<>();
    private final Results results;
    private final Measure measure;
    private final Function<ScoredUtterance, String> blockOf;

    Blocks(Results results, Measure measure, Function<ScoredUtterance, String> blockOf) {
        this.results = results;
        this.measure = measure;
        this.blockOf = blockOf;
        results.all().stream()
                .flatMap(result -> result.utterances().stream())
                .map(blockOf)
                .distinct()
                .sorted()
                .forEach(block -> numbers.put(block, numbers.size()));
    }

    private Sums sum(Result result) {
        Map<String, ErrorCounts> own = result.utterances().stream()
                .collect(Collectors.toMap(blockOf, ScoredUtterance::counts, ErrorCounts::plus));
        return new Sums(
                own.keySet().stream()
                        .mapToInt(block -> numbers.getOrDefault(block, 0))
                        .toArray(),
                own.values().stream().mapToInt(one -> (int) measure.errors(one)).toArray(),
                own.values().stream().mapToInt(one -> (int) measure.total(one)).toArray());
    }

    int count() {
        return numbers.size();
    }

    Sums sums(String system, Condition condition) {
        return sums.computeIfAbsent(
                new SystemCondition(system, condition),
                first -> sum(results.get(system, condition).orElseThrow()));
    }

    /** The blocks that a system's mean is made from. */
    BitSet within(String system, Average average) {
        BitSet present = new BitSet();
        average.conditions()
                .forEach(condition ->
                        Arrays.stream(sums(system, condition).blocks()).forEach(present::set));
        return present;
    }
}
