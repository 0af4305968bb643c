package org.earshot.recognizer.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.earshot.recognizer.graph.WordGraph;

/**
 * Writes n-grams out as a graph with a node for each history, in which a sentence's best path has exactly the model's
 * probability.
 *
 * <p>A search takes the best path, so backing off must not lead to a listed word by a likelier way, nor to a node that
 * has forgotten more. The vocabulary is halved again and again, and a history backs off to the largest parts that hold
 * no such word: a few arcs, where one to every other word would be thousands.
 */
final class NGramGraph {
    /** Some consecutive words of the vocabulary, as they follow a history. */
    private record Part(List<String> history, int from, int to) {
        Part after(List<String> other) {
            return new Part(other, from, to);
        }
    }

    private final NGrams model;
    private final WordGraph graph = new WordGraph();
    private final List<String> words;
    private final Map<String, Integer> places = new HashMap<>();
    private final Map<List<String>, Integer> nodes = new LinkedHashMap<>();
    private final Map<Part, Integer> parts = new HashMap<>();

    private NGramGraph(NGrams model) {
        this.model = model;
        words = List.copyOf(model.listedAfter(List.of()).keySet());
        words.forEach(word -> places.put(word, places.size()));
    }

    /** Each word's first node is that of the history which holds only the word. */
    static WordGraph of(NGrams model) {
        model.listEveryHistory();
        NGramGraph writer = new NGramGraph(model);
        writer.nodes.put(List.of(Bigram.START), WordGraph.START);
        Stream.concat(writer.words.stream().map(List::of), model.histories().stream())
                .filter(history -> !history.isEmpty() && !history.contains(Bigram.END))
                .forEach(history -> writer.nodes.computeIfAbsent(
                        history, first -> writer.graph.addWord(history.get(history.size() - 1))));
        writer.nodes.forEach((history, node) -> writer.fill(node, new Part(history, 0, writer.words.size())));
        return writer.graph;
    }

    /** Leads a node to every word of a part. */
    private void fill(int node, Part part) {
        List<String> history = part.history();
        Map<String, Double> listed = listedIn(part);
        double backOff = model.backOff(history);
        if (!history.isEmpty() && backOff > Double.NEGATIVE_INFINITY) {
            List<String> shorter = NGrams.shortened(history);
            NavigableSet<Integer> gaps = new TreeSet<>();
            listed.forEach((word, own) -> {
                if (own < backOff + model.logProbability(shorter, word) || next(history, word) != next(shorter, word)) {
                    gaps.add(places.getOrDefault(word, -1));
                }
            });
            linkAround(gaps, node, backOff, part.after(shorter));
        }
        listed.forEach((word, own) -> graph.link(node, next(history, word), own));
    }

    private Map<String, Double> listedIn(Part part) {
        SortedMap<String, Double> all = model.listedAfter(part.history());
        SortedMap<String, Double> rest = part.from() == 0 || all.isEmpty() ? all : all.tailMap(words.get(part.from()));
        return part.to() == words.size() || all.isEmpty() ? rest : rest.headMap(words.get(part.to()));
    }

    private void linkAround(NavigableSet<Integer> gaps, int node, double cost, Part part) {
        if (gaps.subSet(part.from(), part.to()).isEmpty()) {
            link(node, cost, part);
        } else if (part.to() - part.from() > 1) {
            int middle = (part.from() + part.to()) / 2;
            linkAround(gaps, node, cost, new Part(part.history(), part.from(), middle));
            linkAround(gaps, node, cost, new Part(part.history(), middle, part.to()));
        }
    }

    /** Leads a node to a part through the empty node that all who need that part share. */
    private void link(int node, double cost, Part part) {
        if (!part.history().isEmpty() && listedIn(part).isEmpty()) {
            link(node, cost + model.backOff(part.history()), part.after(NGrams.shortened(part.history())));
            return;
        }
        Integer shared = parts.get(part);
        if (shared == null) {
            shared = graph.addEmpty();
            parts.put(part, shared);
            fill(shared, part);
        }
        graph.link(node, shared, cost);
    }

    /** The node of the longest history that is remembered once a word has followed. */
    private int next(List<String> history, String word) {
        if (word.equals(Bigram.END)) {
            return WordGraph.END;
        }
        List<String> longer = new ArrayList<>(history);
        longer.add(word);
        while (longer.size() > 1 && !nodes.containsKey(longer)) {
            longer.remove(0);
        }
        return Objects.requireNonNull(nodes.get(longer), word);
    }
}
