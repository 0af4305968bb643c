package org.earshot.recognizer.grammar;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A back-off language model of any order, in natural logarithms. A history is a list of words, the latest last. */
final class NGrams {
    private static final Comparator<List<String>> SHORTEST_FIRST = Comparator.<List<String>>comparingInt(List::size)
            .thenComparing(
                    (first, second) -> Arrays.compare(first.toArray(String[]::new), second.toArray(String[]::new)));

    private final Map<List<String>, SortedMap<String, Double>> listed = new HashMap<>();
    private final Map<List<String>, Double> backOffs = new HashMap<>();

    void put(List<String> history, String word, double logProbability) {
        listed.computeIfAbsent(List.copyOf(history), first -> new TreeMap<>()).put(word, logProbability);
    }

    /** Minus infinity for a history that only its listed words may follow. */
    void putBackOff(List<String> history, double logWeight) {
        if (logWeight == 0) {
            backOffs.remove(history);
        } else {
            backOffs.put(List.copyOf(history), logWeight);
        }
    }

    /** The words that have a probability of their own after a history. */
    SortedMap<String, Double> listedAfter(List<String> history) {
        return listed.getOrDefault(history, Collections.emptySortedMap());
    }

    double backOff(List<String> history) {
        return backOffs.getOrDefault(history, 0.0);
    }

    /** A history without its oldest word. */
    static List<String> shortened(List<String> history) {
        return history.subList(1, history.size());
    }

    double logProbability(List<String> history, String word) {
        Double own = listedAfter(history).get(word);
        if (own != null) {
            return own;
        }
        return history.isEmpty()
                ? Double.NEGATIVE_INFINITY
                : backOff(history) + logProbability(shortened(history), word);
    }

    /** The histories that predict otherwise than their shortened selves, shortest first. */
    List<List<String>> histories() {
        return Stream.concat(listed.keySet().stream(), backOffs.keySet().stream())
                .distinct()
                .sorted(SHORTEST_FIRST)
                .toList();
    }

    int order() {
        return 1 + listed.keySet().stream().mapToInt(List::size).max().orElse(0);
    }

    /** Forgets all that is longer than this, and so also the back-off weights of the longest that stay. */
    void cutTo(int order) {
        listed.keySet().removeIf(history -> history.size() >= order);
        backOffs.keySet().removeIf(history -> history.size() >= order);
    }

    /**
     * Lists each history as an n-gram too, with the probability that it had by backing off. Pruning can leave "a b c"
     * without "a b", and a path must still come to know that it has passed "a b".
     */
    void listEveryHistory() {
        for (List<String> history : histories()) {
            for (int length = 1; length < history.size(); length++) {
                List<String> before = history.subList(0, length);
                put(before, history.get(length), logProbability(before, history.get(length)));
            }
        }
    }
}
