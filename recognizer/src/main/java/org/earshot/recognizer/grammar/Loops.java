package org.earshot.recognizer.grammar;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.recognizer.graph.WordGraph;

/** Closes a grammar's loops so that none can be gone round without a word, as {@code [a]*} could. */
final class Loops {
    private Loops() {}

    /** Adds arcs that lead back. One that would close a wordless loop leads instead to the words beyond it. */
    static void close(WordGraph graph, List<WordGraph.Arc> returns) {
        Map<Integer, List<WordGraph.Arc>> onward = Stream.concat(graph.arcs().stream(), returns.stream())
                .collect(Collectors.groupingBy(WordGraph.Arc::from));
        IntPredicate stops =
                node -> node == WordGraph.END || !graph.words().get(node).isEmpty();
        for (WordGraph.Arc arc : returns) {
            Map<Integer, Double> reached = new TreeMap<>(Map.of(arc.to(), 0.0));
            Deque<Integer> open = new ArrayDeque<>(List.of(arc.to()));
            while (!open.isEmpty()) {
                int node = open.remove();
                for (WordGraph.Arc step :
                        stops.test(node) ? List.<WordGraph.Arc>of() : onward.getOrDefault(node, List.of())) {
                    double score = reached.getOrDefault(node, 0.0) + step.logProbability();
                    if (score > reached.getOrDefault(step.to(), Double.NEGATIVE_INFINITY)) {
                        reached.put(step.to(), score);
                        open.add(step.to());
                    }
                }
            }
            if (reached.containsKey(arc.from())) {
                reached.entrySet().stream()
                        .filter(way -> stops.test(way.getKey()))
                        .forEach(way -> graph.link(arc.from(), way.getKey(), way.getValue()));
            } else {
                graph.link(arc.from(), arc.to(), 0);
            }
        }
    }
}
