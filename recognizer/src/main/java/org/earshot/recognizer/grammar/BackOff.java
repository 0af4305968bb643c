package org.earshot.recognizer.grammar;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.earshot.recognizer.graph.WordGraph;

/**
 * The paths by which a history backs off to unigrams. A search takes the best path, so one must not lead to a word
 * whose listed bigram is less likely. The vocabulary is halved again and again, and a history leads to the largest
 * parts that hold no such word: a few arcs, where one to every other word would be thousands.
 */
final class BackOff {
    private record Part(int from, int to) {}

    private final WordGraph graph;
    private final Map<String, Double> unigrams;
    private final ToIntFunction<String> nodeOf;
    private final List<String> words;
    private final Map<String, Integer> places = new HashMap<>();
    private final Map<Part, Integer> parts = new LinkedHashMap<>();

    BackOff(WordGraph graph, Map<String, Double> unigrams, ToIntFunction<String> nodeOf) {
        this.graph = graph;
        this.unigrams = unigrams;
        this.nodeOf = nodeOf;
        words = List.copyOf(unigrams.keySet());
        words.forEach(word -> places.put(word, places.size()));
    }

    /** Leads a node, at a cost, to every word but some. */
    void link(int history, double cost, List<String> excluded) {
        NavigableSet<Integer> gaps = excluded.stream()
                .map(word -> places.getOrDefault(word, -1))
                .collect(Collectors.toCollection(TreeSet::new));
        link(history, cost, new Part(0, words.size()), gaps);
    }

    private void link(int history, double cost, Part part, NavigableSet<Integer> gaps) {
        if (gaps.subSet(part.from(), part.to()).isEmpty()) {
            graph.link(history, parts.computeIfAbsent(part, first -> graph.addEmpty()), cost);
        } else if (part.to() - part.from() > 1) {
            int middle = (part.from() + part.to()) / 2;
            link(history, cost, new Part(part.from(), middle), gaps);
            link(history, cost, new Part(middle, part.to()), gaps);
        }
    }

    /** Leads each part that was used to its words. */
    void finish() {
        parts.forEach((part, node) -> words.subList(part.from(), part.to())
                .forEach(word -> graph.link(node, nodeOf.applyAsInt(word), unigrams.getOrDefault(word, 0.0))));
    }
}
