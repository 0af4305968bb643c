package org.earshot.recipes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.recipes.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreCommandTest {
    @TempDir
    Path folder;

    private List<Object> files(String reference, String... hypotheses) throws IOException {
        List<Object> arguments = new ArrayList<>(
                List.of("score", "--ref", Files.writeString(folder.resolve("ref"), reference.replace('|', '\n'))));
        for (int i = 0; i < hypotheses.length; i++) {
            arguments.addAll(
                    List.of("--hyp", Files.writeString(folder.resolve("hyp" + i), hypotheses[i].replace('|', '\n'))));
        }
        return arguments;
    }

    private static String counts(Object... arguments) throws IOException {
        JsonNode json = new ObjectMapper()
                .readTree(Cli.ok(
                        Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray()));
        return Stream.of("tokens", "substitutions", "deletions", "insertions", "strings", "correct_strings")
                .map(key -> json.get(key).asText())
                .collect(Collectors.joining(" "));
    }

    @Test
    void formatsMayDifferAndUtterancesAreMatchedById() throws IOException {
        List<Object> files = files("<s> A B C </s> (ann-1)|D (bob-1)", "bob-1 d|ann-1 a x c e");

        assertThat(counts(files)).isEqualTo("4 1 0 1 2 1");
        assertThat(counts(files, "--case-sensitive")).isEqualTo("4 4 0 1 2 0");
        assertThat(Cli.ok(files, "--speakers --utterances --alignments --confusions 3"))
                .contains("REF: A B C *\n  HYP: a x c e\n         S   I")
                .containsPattern("\nann +1 +3 +1 +0 +1 +66.67 +66.67 +33.33 +0.00")
                .containsPattern("\nbob-1 +1 +1 ")
                .containsPattern("\nb +x +1");
    }

    @Test
    void costsMoveErrorsBetweenKinds() throws IOException {
        List<Object> files = files("a b c x y (u)", "x y d e f (u)");

        assertThat(counts(files, "--costs htk")).isEqualTo("5 0 3 3 1 0");
        assertThat(counts(files, "--costs unit")).isEqualTo("5 5 0 0 1 0");
    }

    @Test
    void phonesAndCharactersCanBeCounted() throws IOException {
        Path dictionary = Files.writeString(folder.resolve("dic"), "TWO T UW\nTWO(2) T AH\nOH OW\n");

        assertThat(counts(files("two oh (u)", "SIL T AH OW (u)"), "--dictionary", dictionary))
                .isEqualTo("3 1 0 0 1 0");
        assertThat(counts(files("two oh (u)", "two (u)"), "--dictionary", dictionary))
                .isEqualTo("3 0 1 0 1 0");
        assertThat(counts(files("今日 は e\u0301 (u)", "今日わ é (u)"), "--characters"))
                .isEqualTo("4 1 0 0 1 0");
        assertThat(Cli.refused(files("two (u)|ten (v)", "T (u)"), "--dictionary", dictionary))
                .contains("ref:2: 'ten' is not in");
    }

    @Test
    void aMissingHypothesisIsDeletionsAndAStrangeIdAnError() throws IOException {
        assertThat(counts(files("a b (u)|c (v)", "c (v)"))).isEqualTo("3 0 2 0 2 1");
        assertThat(Cli.call(files("a b (u)|c (v)", "")).err()).contains("warning", "deletions (2): u, v");
        assertThat(Cli.refused(files("a (u)", "a (u)|b (w)"))).contains("hyp0:2: the id 'w' is not in");
        assertThat(Cli.refused(files("a (u)", "a (u)|b (u)"))).contains("hyp0:2: the id 'u' is repeated");
    }

    @ParameterizedTest
    @CsvSource({
        "(u), a (u), undefined",
        "'', '', undefined",
        "a (u)|b (v), x y z (u)|x y (v), 250.00",
        "a (u)|b (v), a (u)|b (v), no error rate to improve on"
    })
    void extremesGiveSensibleOutput(String reference, String hypothesis, String expected) throws IOException {
        List<Object> files = files(reference, hypothesis, reference);

        assertThat(Cli.ok(files) + Cli.ok(files, "--json")).contains(expected).doesNotContain("NaN", "Infinity");
    }

    @Test
    void twoHypothesesAreCompared() throws IOException {
        IntFunction<String> wrongEvery = n -> IntStream.range(0, 60)
                .mapToObj(i -> (i % n == n - 1 ? "a x" : "a b") + " (s" + i % 3 + "-" + i + ")")
                .collect(Collectors.joining("|"));
        List<Object> files = files(wrongEvery.apply(100), wrongEvery.apply(2), wrongEvery.apply(10));

        assertThat(Cli.ok(files))
                .contains(
                        "Relative improvement of the second: 80.00% [",
                        "30 segments", "24 strings that only one has right, p < 0.001");
        assertThat(Cli.call(files, "--resample speaker").err()).contains("only 3 speakers");
    }
}
