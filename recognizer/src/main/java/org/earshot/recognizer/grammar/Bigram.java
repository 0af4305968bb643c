package org.earshot.recognizer.grammar;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.recognizer.graph.WordGraph;

/**
 * A back-off bigram language model, in natural logarithms.
 *
 * @param unigrams the probability of each word, and of {@link #END}
 * @param backOffs what a word, or {@link #START}, pays to be followed by a unigram; it cannot be if it has no entry
 * @param pairs the probabilities of a word's known successors
 */
@API(status = API.Status.INTERNAL)
public record Bigram(
        Map<String, Double> unigrams, Map<String, Double> backOffs, Map<String, Map<String, Double>> pairs) {
    public static final String START = "<s>";
    public static final String END = "</s>";

    /**
     * Estimates every pair of a small vocabulary, such as a phone set. Counts are interpolated with add-one unigrams,
     * by Witten and Bell's rule.
     */
    public static Bigram estimate(Collection<List<String>> sentences, Collection<String> vocabulary) {
        Map<String, Integer> counts = new TreeMap<>(Map.of(END, 1));
        vocabulary.forEach(word -> counts.put(word, 1));
        Map<String, Map<String, Integer>> successors = new HashMap<>();
        for (List<String> sentence : sentences) {
            for (int i = 0; i <= sentence.size(); i++) {
                String word = i == sentence.size() ? END : sentence.get(i);
                counts.merge(word, 1, Integer::sum);
                successors
                        .computeIfAbsent(i == 0 ? START : sentence.get(i - 1), first -> new HashMap<>())
                        .merge(word, 1, Integer::sum);
            }
        }
        double total = counts.values().stream().mapToInt(count -> count).sum();
        Map<String, Double> unigrams = new TreeMap<>();
        counts.forEach((word, count) -> unigrams.put(word, Math.log(count / total)));
        Map<String, Map<String, Double>> pairs = new TreeMap<>();
        for (String history : counts.keySet().stream()
                .map(word -> word.equals(END) ? START : word)
                .toList()) {
            Map<String, Integer> seen = successors.getOrDefault(history, Map.of());
            double kinds = Math.max(1, seen.size());
            double mass = seen.values().stream().mapToInt(count -> count).sum() + kinds;
            Map<String, Double> row = new TreeMap<>();
            counts.forEach((word, count) ->
                    row.put(word, Math.log((seen.getOrDefault(word, 0) + kinds * count / total) / mass)));
            pairs.put(history, row);
        }
        return new Bigram(unigrams, Map.of(), pairs);
    }

    /** A graph with one node a word, in which a listed pair has its own probability, however low. */
    public WordGraph toGraph() {
        NGrams model = new NGrams();
        unigrams.forEach((word, probability) -> model.put(List.of(), word, probability));
        pairs.forEach(
                (history, row) -> row.forEach((word, probability) -> model.put(List.of(history), word, probability)));
        Stream.concat(Stream.of(START), unigrams.keySet().stream())
                .forEach(
                        word -> model.putBackOff(List.of(word), backOffs.getOrDefault(word, Double.NEGATIVE_INFINITY)));
        return NGramGraph.of(model);
    }
}
