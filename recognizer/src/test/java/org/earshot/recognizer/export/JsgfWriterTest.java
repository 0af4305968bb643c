package org.earshot.recognizer.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.recognizer.grammar.Bigram;
import org.earshot.recognizer.grammar.Grammars;
import org.earshot.recognizer.graph.WordGraph;
import org.earshot.recognizer.hmm.Lexicon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsgfWriterTest {
    @TempDir
    Path folder;

    private static String rule(WordGraph graph) {
        return JsgfWriter.write(graph).orElseThrow().split(" = ")[1].strip();
    }

    @Test
    void aLoopAndAGrammarAreWrittenAsAPersonWouldWriteThem() throws IOException {
        Path file =
                Files.writeString(folder.resolve("g.gram"), "grammar g; public <s> = <d> <d> [\"it's\"]; <d> = a | b;");
        WordGraph read = Grammars.read(
                file, Lexicon.wholeWords(List.of("a", "b", "it's")), TextDecoder.automatic(), warning -> {});

        assertThat(rule(WordGraph.loop(List.of("a", "b")))).isEqualTo("((a | b))+;");
        assertThat(rule(read)).isEqualTo("(a | b) (a | b) (<NULL> | \"it's\");");
    }

    @Test
    void aFullBigramIsWrittenAsArpaInstead() {
        List<String> words = IntStream.range(0, 30).mapToObj(i -> "w" + i).toList();
        Bigram bigram = Bigram.estimate(List.of(words), words);

        assertThat(JsgfWriter.write(bigram.toGraph())).isEmpty();
        assertThat(ArpaWriter.write(bigram.toGraph(), Lexicon.wholeWords(words), warning -> {}))
                .contains(
                        "ngram 2=" + (31 * 31 + 2 * 31),
                        String.format(
                                Locale.ROOT,
                                "%.6f w3 w4\n",
                                bigram.pairs().get("w3").get("w4") / Math.log(10)));
    }
}
