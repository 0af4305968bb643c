package org.earshot.recognizer.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** The word sequences that may be said: paths from {@link #START} to {@link #END} through words and empty nodes. */
@API(status = API.Status.STABLE)
public final class WordGraph {
    public static final int START = 0;
    public static final int END = 1;

    /** The most nodes that a grammar may be written out to. */
    public static final int MAX_NODES = 100_000;

    /** A step from one node to another, with its natural log probability. */
    public record Arc(int from, int to, double logProbability) {}

    private final List<String> words = new ArrayList<>(List.of("", ""));
    private final List<Arc> arcs = new ArrayList<>();

    /** Exactly these words, in order. */
    public static WordGraph sequence(List<String> words) {
        return phrases(List.of(words));
    }

    /** Exactly one of these words. */
    public static WordGraph anyOne(Collection<String> words) {
        return phrases(words.stream().map(List::of).toList());
    }

    /** Any one of these phrases, none preferred. */
    public static WordGraph phrases(Collection<List<String>> phrases) {
        WordGraph graph = new WordGraph();
        for (List<String> phrase : phrases) {
            int last = START;
            for (String word : phrase) {
                int node = graph.addWord(word);
                graph.link(last, node, 0);
                last = node;
            }
            graph.link(last, END, 0);
        }
        return graph;
    }

    /** One or more of these words, in any order and at no cost. */
    public static WordGraph loop(Collection<String> words) {
        WordGraph graph = new WordGraph();
        int before = graph.addEmpty();
        int after = graph.addEmpty();
        graph.link(START, before, 0);
        for (String word : words) {
            int node = graph.addWord(word);
            graph.link(before, node, 0);
            graph.link(node, after, 0);
        }
        graph.link(after, before, 0);
        graph.link(after, END, 0);
        return graph;
    }

    /** Adds a node at which a word is said, and returns its number. */
    public int addWord(String word) {
        words.add(word);
        return words.size() - 1;
    }

    /** Adds a node at which nothing is said. Such nodes alone must not form a cycle. */
    public int addEmpty() {
        return addWord("");
    }

    public void link(int from, int to, double logProbability) {
        arcs.add(new Arc(Objects.checkIndex(from, words.size()), Objects.checkIndex(to, words.size()), logProbability));
    }

    /** Each node's word; empty where it has none. */
    public List<String> words() {
        return Collections.unmodifiableList(words);
    }

    /** The different words, in order. */
    public SortedSet<String> vocabulary() {
        return words.stream().filter(word -> !word.isEmpty()).collect(Collectors.toCollection(TreeSet::new));
    }

    public List<Arc> arcs() {
        return Collections.unmodifiableList(arcs);
    }
}
