package org.earshot.recognizer.grammar;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.earshot.recognizer.graph.Successors;
import org.earshot.recognizer.graph.WordGraph;

/** Closes a grammar's loops so that none can be gone round without a word, as {@code [a]*} could. */
final class Loops {
    private Loops() {}

    /** Adds arcs that lead back. One that would close a wordless loop leads instead to the words beyond it. */
    static void close(WordGraph graph, List<WordGraph.Arc> returns) {
        Successors successors = new Successors(graph, returns);
        IntPredicate stops =
                node -> node == WordGraph.END || !graph.words().get(node).isEmpty();
        for (WordGraph.Arc arc : returns) {
            Map<Integer, Double> reached = successors.of(arc.to());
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
