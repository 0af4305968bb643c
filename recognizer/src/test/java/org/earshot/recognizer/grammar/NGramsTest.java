package org.earshot.recognizer.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.recognizer.graph.Successors;
import org.earshot.recognizer.graph.WordGraph;
import org.earshot.recognizer.hmm.Lexicon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NGramsTest {
    private static final List<String> WORDS = List.of("a", "b", "c", "d");

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    /** Any n-grams with any numbers: some lack their prefixes, and many are less likely than their back-off. */
    private static Map<List<String>, double[]> randomModel(Random random, int order) {
        Map<List<String>, double[]> model = new LinkedHashMap<>();
        Supplier<double[]> numbers = () -> new double[] {-0.125 * random.nextInt(1, 24), 0.125 * random.nextInt(-8, 4)};
        Stream.concat(WORDS.stream(), Stream.of("<s>", "</s>"))
                .forEach(word -> model.put(List.of(word), numbers.get()));
        for (int i = 0; i < 14 * (order - 1); i++) {
            List<String> words = random.ints(2 + i % (order - 1), 0, WORDS.size())
                    .mapToObj(WORDS::get)
                    .collect(Collectors.toList());
            words.set(0, random.nextInt(4) == 0 ? "<s>" : words.get(0));
            words.set(words.size() - 1, random.nextInt(4) == 0 ? "</s>" : words.get(words.size() - 1));
            model.put(words, numbers.get());
        }
        return model;
    }

    private Path write(Map<List<String>, double[]> model, int order) throws IOException {
        StringBuilder counts = new StringBuilder("\\data\\\n");
        StringBuilder sections = new StringBuilder();
        IntStream.rangeClosed(1, order).forEach(size -> {
            List<List<String>> ngrams = model.keySet().stream()
                    .filter(words -> words.size() == size)
                    .toList();
            counts.append("ngram " + size + "=" + ngrams.size() + "\n");
            sections.append("\n\\" + size + "-grams:\n");
            ngrams.forEach(words -> sections.append(
                    model.get(words)[0] + "\t" + String.join(" ", words) + "\t" + model.get(words)[1] + "\n"));
        });
        return Files.writeString(folder.resolve("task.arpa"), counts + "" + sections + "\n\\end\\\n");
    }

    /** ARPA's definition, in base ten. */
    private static double logProbability(Map<List<String>, double[]> model, List<String> ngram) {
        return model.containsKey(ngram)
                ? model.get(ngram)[0]
                : model.getOrDefault(ngram.subList(0, ngram.size() - 1), new double[2])[1]
                        + logProbability(model, ngram.subList(1, ngram.size()));
    }

    /** Follows every sentence of up to five words, and checks that its best path has the model's probability. */
    private static void assertExact(WordGraph graph, Map<List<String>, double[]> model, int order) {
        assertExact(
                graph,
                new Successors(graph, List.of()),
                Map.of(WordGraph.START, 0.0),
                List.of("<s>"),
                ngram -> Math.log(10)
                        * logProbability(model, ngram.subList(Math.max(0, ngram.size() - order), ngram.size())));
    }

    private static void assertExact(
            WordGraph graph,
            Successors successors,
            Map<Integer, Double> paths,
            List<String> said,
            ToDoubleFunction<List<String>> expected) {
        for (String word : List.of("</s>", "a", "b", "c", "d")) {
            List<String> longer = Stream.concat(said.stream(), Stream.of(word)).toList();
            Map<Integer, Double> next = new HashMap<>();
            paths.forEach((from, score) -> successors.of(from).forEach((to, step) -> {
                if (word.equals(to == WordGraph.END ? "</s>" : graph.words().get(to))) {
                    next.merge(to, score + step - expected.applyAsDouble(longer), Math::max);
                }
            }));
            assertThat(Collections.max(next.values())).as("%s", longer).isCloseTo(0, within(1e-9));
            if (!word.equals("</s>") && longer.size() <= 5) {
                assertExact(graph, successors, next, longer, expected);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void everySentenceHasExactlyItsProbability(int order) throws IOException {
        for (int seed = 0; seed < 8; seed++) {
            Map<List<String>, double[]> model = randomModel(new Random(seed), order);

            assertExact(
                    Grammars.read(
                            write(model, order), Lexicon.wholeWords(WORDS), TextDecoder.automatic(), warnings::add),
                    model,
                    order);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aModelTooLargeToSearchIsCutWithAWarning() throws IOException {
        Map<List<String>, double[]> model = randomModel(new Random(1), 4);

        WordGraph graph = Grammars.read(
                write(model, 4), Lexicon.wholeWords(WORDS), TextDecoder.automatic(), warnings::add, whole -> false);

        assertThat(graph.words().stream().filter(word -> !word.isEmpty())).containsExactlyElementsOf(WORDS);
        assertExact(graph, model, 2);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("task.arpa: its 4-grams make too large a graph, so it is cut to its 2-grams");
    }
}
