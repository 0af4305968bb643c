package org.earshot.recognizer.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.recognizer.graph.WordGraph;
import org.earshot.recognizer.hmm.Lexicon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrammarsTest {
    private static final Lexicon LEXICON = Lexicon.wholeWords(List.of("a", "b", "é", "日本"));
    private static final String ARPA = """
            Prose that mentions \\data\\ and
            \\1-grams:
            \\data\\
            ngram 1=5
            ngram 2=2
            \\1-grams:
            -1 </s>
            -99 <s> -0.5
            -0.5 A -0.25
            -2 b
            -1 zebra
            \\2-grams:
            -0.125 <s> A
            -0.25 A b
            \\end\\
            """;

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private WordGraph read(String text) throws IOException {
        return Grammars.read(
                Files.writeString(folder.resolve("task.gram"), text), LEXICON, TextDecoder.automatic(), warnings::add);
    }

    /** Every sentence of up to three words, with its best log probability. A wordless loop would never return. */
    private static Map<String, Double> sentences(WordGraph graph) {
        Map<String, Double> found = new TreeMap<>();
        walk(graph, WordGraph.START, "", 0, found);
        return found;
    }

    private static void walk(WordGraph graph, int node, String said, double score, Map<String, Double> found) {
        if (node == WordGraph.END) {
            found.merge(said.isEmpty() ? "-" : said, score, Math::max);
        }
        for (WordGraph.Arc arc : graph.arcs()) {
            String longer = said + graph.words().get(arc.to());
            if (arc.from() == node && longer.length() <= 3) {
                walk(graph, arc.to(), longer, score + arc.logProbability(), found);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            a [b] {tag} | "b É"              @ a ab bé
            a+ b                             @ aab ab
            a* | b                           @ - a aa aaa b
            ([a] <NULL>)* b                  @ aab ab b
            a <s> | b                        @ aab ab b
            a <t>; <t> = b [<s>]             @ ab
            [a] <s> | b | <VOID> a           @ aab ab b
            日本 | <t> <t>; <t> = a | b       @ aa ab ba bb 日本
            """)
    void aJsgfRuleAcceptsItsSentencesAndNoOthers(String rule, String expected) throws IOException {
        assertThat(sentences(read("#JSGF V1.0 UTF-8 en;\ngrammar task;\npublic <s> = " + rule + ";"))
                        .keySet())
                .containsExactly(expected.split(" "));
    }

    @Test
    void weightsBecomeProbabilitiesAndImportsAreFoundBeside() throws IOException {
        Files.writeString(
                folder.resolve("letters.gram"), "#JSGF V1.0; grammar letters; public <any> = /3/ a | /1/ b | /0/ é;");
        Map<String, Double> found =
                sentences(read("#JSGF V1.0; grammar task; import <letters.*>; public <s> = <any>;"));

        assertThat(found).containsOnlyKeys("a", "b").containsEntry("b", Math.log(0.25));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            public <s> = <s> a | b;      @ only right recursion
            public <s> = a <digt>; <digit> = b; @ no rule <digt>; did you mean 'digit'?
            public <s> = a | cow | hen;  @ does not know (2): cow, hen
            public <s> = (a | b;         @ task.gram:2: not valid JSGF: unexpected ';'
            public <s> = "a;             @ not valid JSGF
            <s> = a;                     @ no public rule
            """)
    void aFaultyGrammarIsRefusedWithItsFile(String rules, String cause) {
        assertThatThrownBy(() -> read("grammar task;\n" + rules))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("task.gram", cause);
    }

    @Test
    void aGrammarThatDoublesAtEachRuleIsRefusedBeforeItFillsTheMemory() {
        String rules = IntStream.range(0, 60)
                .mapToObj(i -> "<r%d> = <r%d> <r%d>;".formatted(i, i + 1, i + 1))
                .collect(Collectors.joining());

        assertThatThrownBy(() -> read("grammar task; public " + rules + "<r60> = a;"))
                .hasMessageContaining("passes the limits");
    }

    @Test
    void aPlainFileIsAListOfPhrases() throws IOException {
        assertThat(sentences(read("A b\n\nb\n"))).containsOnlyKeys("ab", "b");
    }

    @Test
    void aBigramBacksOffAndDropsUnknownWords() throws IOException {
        Map<String, Double> found = sentences(read(ARPA));

        assertThat(found.get("ab") / Math.log(10)).isCloseTo(-0.125 - 0.25 - 1, within(1e-9));
        assertThat(found.get("ba") / Math.log(10)).isCloseTo(-0.5 - 2 - 0.5 - 0.25 - 1, within(1e-9));
        assertThat(warnings).singleElement().asString().contains("zebra");
        assertThatThrownBy(() -> read(ARPA.replace("\\end\\", ""))).hasMessageContaining("truncated");
        assertThatThrownBy(() -> read(ARPA.replace("-2 b", "two b"))).hasMessageContaining("task.gram:10");
    }

    @Test
    void anEstimatedBigramSumsToOneAndFavoursWhatItSaw() {
        Bigram bigram = Bigram.estimate(List.of(List.of("a", "b"), List.of("a", "b", "a")), List.of("a", "b", "é"));

        assertThat(bigram.pairs())
                .hasSize(4)
                .allSatisfy((history, row) -> assertThat(
                                row.values().stream().mapToDouble(Math::exp).sum())
                        .isCloseTo(1, within(1e-9)));
        assertThat(bigram.pairs().get("a").get("b"))
                .isGreaterThan(bigram.pairs().get("a").get("a") + 1);
    }

    @Test
    void aListedBigramHoldsThoughItsBackOffIsLikelier() throws IOException {
        Map<String, Double> found = sentences(read(ARPA.replace("-0.25 A b", "-7 A b")));

        assertThat(found.get("ab") / Math.log(10)).isCloseTo(-0.125 - 7 - 1, within(1e-9));
        assertThat(found.get("aa") / Math.log(10)).isCloseTo(-0.125 - 0.25 - 0.5 - 0.25 - 1, within(1e-9));
        assertThat(found.get("bb") / Math.log(10)).isCloseTo(-0.5 - 2 - 2 - 1, within(1e-9));
    }

    @Test
    void anOptionalPartMayBeRepeatedAndAWordMayHoldPunctuation() throws IOException {
        Path file = Files.writeString(
                folder.resolve("odd.gram"),
                "#JSGF V1.0;\ngrammar my.odd; // [ a.\npublic <s> = a. [b]* {x.y} | /* ] */ [é]+ b;");
        WordGraph graph = Grammars.read(
                file, Lexicon.wholeWords(List.of("a.", "b", "é")), TextDecoder.automatic(), warnings::add);

        assertThat(sentences(graph)).containsOnlyKeys("a.", "a.b", "b", "éb", "ééb");
    }
}
