package org.earshot.recipes.publication;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.earshot.eval.table.Cell;
import org.earshot.eval.table.Columns;
import org.earshot.eval.table.Table;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.plan.Design;
import org.earshot.recipes.plan.Hearing;

/** The work that front-ends count, such as a gain function's operations, on a sample of the test speech. */
final class Tallies {
    private static final int UTTERANCES = 200;

    private Tallies() {}

    /** A table, if any front-end counts something. A count named {@code a/b} is divided by the one named b. */
    static Optional<Table> of(Design design) {
        Set<String> seen = new HashSet<>();
        List<Hearing> trials = design.tests().stream()
                .flatMap(test -> test.hearings().stream())
                .filter(trial -> seen.add(trial.id()))
                .toList();
        int size = Math.min(UTTERANCES, trials.size());
        List<Contender.Input> sample = IntStream.range(0, size)
                .mapToObj(i -> design.simulator().input(trials.get((int) ((long) i * trials.size() / size))))
                .toList();
        Map<String, Map<String, Long>> counted = new LinkedHashMap<>();
        for (Contender frontEnd : design.experiment().frontEnds()) {
            if (!frontEnd.tallies(sample.subList(0, 1)).isEmpty()) {
                counted.put(frontEnd.name(), frontEnd.tallies(sample));
            }
        }
        Columns table = new Columns(List.copyOf(counted.keySet()));
        table.add("Front-end", Cell::name);
        counted.values().stream()
                .flatMap(counts -> counts.keySet().stream())
                .distinct()
                .forEach(name -> table.add(name, frontEnd -> cell(name, counted.getOrDefault(frontEnd, Map.of()))));
        return counted.isEmpty()
                ? Optional.empty()
                : Optional.of(table.toTable("Work counted on " + size + " utterances spread over the test sets."));
    }

    private static Cell cell(String name, Map<String, Long> counts) {
        Long count = counts.get(name);
        long divisor = name.contains("/") ? counts.getOrDefault(name.substring(name.indexOf('/') + 1), 0L) : 1;
        return count == null || divisor == 0
                ? Cell.MISSING
                : Cell.figure(Cell.format((double) count / divisor, name.contains("/") ? 2 : 0));
    }
}
