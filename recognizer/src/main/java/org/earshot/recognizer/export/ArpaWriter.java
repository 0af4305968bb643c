package org.earshot.recognizer.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.recognizer.grammar.Bigram;
import org.earshot.recognizer.graph.Successors;
import org.earshot.recognizer.graph.WordGraph;
import org.earshot.recognizer.hmm.Lexicon;

/**
 * Writes a word graph as a bigram, with every pair that it allows. The graph has one node a word, or is that of longer
 * n-grams, in which each word's first node knows only that word. Sphinx4 puts no silence between a bigram's words, so
 * silence is a word here, after which each word has its mean probability.
 */
final class ArpaWriter {
    private static final String SILENCE = "<sil>";
    /** Sphinx4 makes an arc for every pair of words. */
    private static final int MOST_WORDS = 1000;

    private ArpaWriter() {}

    /** Of homophones that tie, our decoder gives the first and Sphinx4 any. Later ones pay this, to agree. */
    private static final double TIE_BREAK = 0.01;

    static String write(WordGraph graph, Lexicon lexicon, Consumer<String> warnings) {
        Set<List<List<String>>> sounds = new HashSet<>();
        Set<String> laterHomophones = graph.vocabulary().stream()
                .filter(word -> !sounds.add(lexicon.of(word)))
                .collect(Collectors.toSet());
        List<String> names = new ArrayList<>(graph.words());
        names.set(WordGraph.START, Bigram.START);
        names.set(WordGraph.END, Bigram.END);
        Set<String> met = new HashSet<>(Set.of(""));
        int[] nodes = IntStream.range(0, names.size())
                .filter(node -> met.add(names.get(node)))
                .toArray();
        Successors successors = new Successors(graph, List.of());
        boolean remembersMore = names.stream().filter(name -> !name.isEmpty()).count() > nodes.length;
        IntPredicate leadsToEveryWord = node -> node == WordGraph.END
                || successors.of(node).keySet().stream()
                                .map(names::get)
                                .filter(name -> !name.isEmpty())
                                .distinct()
                                .count()
                        == nodes.length - 1;
        if (nodes.length > MOST_WORDS + 2
                || (remembersMore && !Arrays.stream(nodes).allMatch(leadsToEveryWord))) {
            throw Sphinx4Export.refusal("its grammar is neither an unweighted one that fits in a JSGF rule,"
                    + " nor a bigram of at most " + MOST_WORDS + " words");
        }
        if (remembersMore) {
            warnings.accept(
                    "the exported decoder remembers one word, so only the language model's bigrams are written");
        }
        List<String> pairs = new ArrayList<>();
        Map<String, Double> afterSilence = new TreeMap<>();
        for (int node :
                Arrays.stream(nodes).filter(node -> node != WordGraph.END).toArray()) {
            pairs.add(pair(names.get(node), SILENCE, 0));
            successors.of(node).forEach((next, score) -> {
                double logProbability = score - (laterHomophones.contains(names.get(next)) ? TIE_BREAK : 0);
                if (!names.get(next).isEmpty()) {
                    pairs.add(pair(names.get(node), names.get(next), logProbability));
                    afterSilence.merge(names.get(next), Math.exp(logProbability) / (nodes.length - 1), Double::sum);
                }
            });
        }
        afterSilence.forEach((word, mean) ->
                pairs.add(pair(SILENCE, word, Math.log(Math.max(Double.MIN_NORMAL, mean)))));
        return "\\data\\\nngram 1=" + (nodes.length + 1) + "\nngram 2=" + pairs.size() + "\n\n\\1-grams:\n"
                + Stream.concat(Arrays.stream(nodes).mapToObj(names::get), Stream.of(SILENCE))
                        .map(word -> "-99 " + word + " -99\n")
                        .collect(Collectors.joining())
                + "\n\\2-grams:\n" + String.join("", pairs) + "\n\\end\\\n";
    }

    private static String pair(String history, String word, double logProbability) {
        return String.format(Locale.ROOT, "%.6f %s %s\n", logProbability / Math.log(10), history, word);
    }
}
