package org.earshot.recognizer.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What follows a node of a word graph, looking through empty nodes. */
@API(status = API.Status.INTERNAL)
public final class Successors {
    private final List<String> words;
    private final Map<Integer, List<WordGraph.Arc>> onward;

    /** For a graph as it is now, with some further arcs. No cycle of empty nodes may gain probability. */
    public Successors(WordGraph graph, List<WordGraph.Arc> further) {
        words = List.copyOf(graph.words());
        onward = Stream.concat(graph.arcs().stream(), further.stream())
                .collect(Collectors.groupingBy(WordGraph.Arc::from));
    }

    /** Every node, empty or not, that is reached with no word between, and the best log probability of that. */
    public SortedMap<Integer, Double> of(int start) {
        SortedMap<Integer, Double> reached = new TreeMap<>();
        Deque<Map.Entry<Integer, Double>> open = new ArrayDeque<>(List.of(Map.entry(start, 0.0)));
        while (!open.isEmpty()) {
            Map.Entry<Integer, Double> from = open.remove();
            for (WordGraph.Arc arc : onward.getOrDefault(from.getKey(), List.of())) {
                double score = from.getValue() + arc.logProbability();
                if (score > reached.getOrDefault(arc.to(), Double.NEGATIVE_INFINITY)) {
                    reached.put(arc.to(), score);
                    if (words.get(arc.to()).isEmpty()) {
                        open.add(Map.entry(arc.to(), score));
                    }
                }
            }
        }
        return reached;
    }
}
