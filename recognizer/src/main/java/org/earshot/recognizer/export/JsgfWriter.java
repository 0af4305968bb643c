package org.earshot.recognizer.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.earshot.recognizer.graph.WordGraph;

/**
 * Writes a word graph as one JSGF rule, by taking its nodes out one at a time and joining the arcs around them. Made
 * from XML, Sphinx4's {@code FSTGrammar} fails on any graph, and its {@code JSGFGrammar} on any weight.
 */
@API(status = API.Status.INTERNAL)
public final class JsgfWriter {
    /** A dense graph's rule grows exponentially. */
    private static final int MOST_CHARACTERS = 2_000_000;

    private final WordGraph graph;
    private final List<Map<Integer, List<String>>> onward = new ArrayList<>();
    private final List<Set<Integer>> sources = new ArrayList<>();
    private long characters;

    private JsgfWriter(WordGraph graph) {
        this.graph = graph;
        for (int node = 0; node < graph.words().size(); node++) {
            onward.add(new TreeMap<>());
            sources.add(new TreeSet<>());
        }
        graph.arcs()
                .forEach(arc -> link(arc.from(), arc.to(), token(graph.words().get(arc.to()))));
    }

    /** The grammar, unless the graph has weights or is too tangled to be written out. */
    public static Optional<String> write(WordGraph graph) {
        if (graph.arcs().stream().anyMatch(arc -> arc.logProbability() != 0)) {
            return Optional.empty();
        }
        return new JsgfWriter(graph)
                .rule()
                .map(rule -> header(rule) + "grammar task;\npublic <utterance> = " + rule + ";\n");
    }

    /** Sphinx4 prints a line whenever a header names an encoding. */
    private static String header(String rule) {
        return rule.chars().allMatch(character -> character < 128) ? "#JSGF V1.0;\n" : "#JSGF V1.0 UTF-8;\n";
    }

    private static String token(String word) {
        return word.matches("[a-zA-Z]*") && !word.matches("grammar|import|public")
                ? word
                : '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** Nodes with the fewest ways through go first, which keeps the rule short. */
    private Optional<String> rule() {
        ToLongFunction<Integer> ways =
                node -> (long) sources.get(node).size() * onward.get(node).size();
        Queue<long[]> queue = new PriorityQueue<>(Arrays::compare);
        IntStream.range(WordGraph.END + 1, graph.words().size())
                .forEach(node -> queue.add(new long[] {ways.applyAsLong(node), node}));
        while (!queue.isEmpty() && characters < MOST_CHARACTERS) {
            long[] next = queue.remove();
            int node = (int) next[1];
            if (ways.applyAsLong(node) > next[0]) {
                queue.add(new long[] {ways.applyAsLong(node), node});
            } else {
                remove(node);
            }
        }
        return characters >= MOST_CHARACTERS
                ? Optional.empty()
                : Optional.of(
                        orNull(either(onward.get(WordGraph.START).getOrDefault(WordGraph.END, List.of("<VOID>")))));
    }

    private void remove(int node) {
        String loop = onward.get(node).containsKey(node) ? take(node, node) : "";
        Map<Integer, String> exits = new TreeMap<>();
        List.copyOf(onward.get(node).keySet()).forEach(to -> exits.put(to, take(node, to)));
        for (int from : List.copyOf(sources.get(node))) {
            String entry = take(from, node);
            exits.forEach((to, exit) -> {
                if (characters < MOST_CHARACTERS) {
                    link(from, to, through(entry, loop, exit));
                }
            });
        }
    }

    private static String through(String entry, String loop, String exit) {
        if (loop.isEmpty()) {
            return (entry + " " + exit).strip();
        }
        return (loop.equals(entry)
                        ? "(" + loop + ")+ " + exit
                        : entry + " (" + loop + (loop.equals(exit) ? ")+" : ")* " + exit))
                .strip();
    }

    private void link(int from, int to, String way) {
        onward.get(from).computeIfAbsent(to, first -> new ArrayList<>()).add(way);
        sources.get(to).add(from);
        characters += way.length() + 1;
    }

    private String take(int from, int to) {
        List<String> ways = Objects.requireNonNull(onward.get(from).remove(to));
        sources.get(to).remove(from);
        ways.forEach(way -> characters -= way.length() + 1);
        return either(ways);
    }

    private static String either(List<String> ways) {
        return ways.size() == 1
                ? ways.get(0)
                : ways.stream().distinct().map(JsgfWriter::orNull).collect(Collectors.joining(" | ", "(", ")"));
    }

    private static String orNull(String text) {
        return text.isEmpty() ? "<NULL>" : text;
    }
}
