package org.earshot.recipes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            turn the light on|fan off ~ turn a light on|fan off ~ --ref-format lines ~ 6 1 0 0 2 1
            go left||go right ~ no left|uh|go right ~ --costs sclite ~ 4 1 0 1 3 1
            a b|c|d ~ a b||| ~ --ref-format lines ~ 4 0 2 0 3 1
            one (u)|two (v) ~ one|too ~ --hyp-format lines ~ 2 1 0 0 2 1
            c1 A s1 0.00 2.00 one two|c2 A s2 0 4 six ~ c1 A 0.1 0.3 one|c1 A 0.5 0.3 two ~ --costs sclite ~ 3 0 1 0 2 1
            c1 A s1 0.0 2.0 one|c1 A s2 2.0 4.0 two ~ c1 one too ~ --costs sclite ~ 2 1 0 0 1 0
            id,text|u1,one two|u2,three ~ u2,three|u1,one too ~ --costs sclite ~ 3 1 0 0 2 1
            Clip;Said|u1;one two ~ u1 one ~ --ref-columns id=Clip,text=Said ~ 2 0 1 0 1 0
            {"id": "u1", "text": "a b"} ~ {"id": "u1", "text": "a b", "pred_text": "a"} ~ --costs htk ~ 2 0 1 0 1 0
            one {um / uh / @} two (s-1) ~ one uh two (s-1) ~ --costs sclite ~ 3 0 0 0 1 1
            one {um / uh / @} and/or (s-1) ~ one and/or (s-1) ~ --costs sclite ~ 2 0 0 0 1 1
            one (uh) two (s-1) ~ one two (s-1) ~ --costs sclite ~ 3 0 0 0 1 1
            one (uh) two (s-1) ~ one two (s-1) ~ --literal ~ 3 0 1 0 1 0
            u1 Well-known “U.S.” maße, it’s 4.5! ~ u1 well known us maße it's 4.5 ~ --normalise basic ~ 6 0 0 0 1 1
            """)
    void eachFormatAndNotationGivesTheRightCounts(String said, String heard, String options, String expected)
            throws IOException {
        assertThat(counts(files(said, heard), options)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            turn the light on|fan off  ~ turn a light on|fan off ~ --ref-format lines
            4 7|5 1                    ~ 4 7|5 2                 ~ whether '4' is an id or a word
            one (u)                    ~ one                     ~ --hyp-format lines
            Clip,Said|u1,one|u2,two    ~ u1 one                  ~ 'Clip', 'Said'
            u1 one                     ~ v1 one                  ~ read as kaldi and kaldi
            one { a / b (u)            ~ one (u)                 ~ ref:1: a { is never closed
            c1 A s1 0.0 2.0 one        ~ c1 1 0.1 0.2 one        ~ hyp0:1: the reference has no channel '1'
            """)
    void aDoubtIsNotSettledByGuessing(String said, String heard, String message) throws IOException {
        assertThat(Cli.refused(files(said, heard))).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            Dial 4, 7 - it’s “urgent”.  ~ dial four seven it's urgent                              ~ 0
            call 555-0102               ~ call five five five oh one zero two                      ~ 0
            in 1984 or 2005, the 1990s  ~ in nineteen eighty-four or two thousand and five the nineteen nineties ~ 0
            the 21st, at 10:05          ~ the twenty first at ten oh five                          ~ 0
            $1,250.50 ~ one thousand two hundred fifty dollars and fifty cents ~ 0
            3.5% ~ three point five percent ~ 0
            a hundred and one           ~ 101                                                      ~ 0
            47                          ~ 47                                                       ~ 0
            47                          ~ 48                                                       ~ 1
            forty seven                 ~ four seven                                               ~ 1
            """)
    void englishFiguresMatchTheWaysToSayThem(String said, String heard, int substitutions) throws IOException {
        assertThat(counts(files("u1 " + said, "u1 " + heard), "--normalise english"))
                .matches("\\d+ " + substitutions + " 0 0 1 \\d");
    }

    @Test
    void aMapOfWordsAppliesToBothSides() throws IOException {
        Path map = Files.writeString(folder.resolve("map"), "# spellings\nGonna => going to\nall right\talright\nuh\n");

        assertThat(counts(files("u1 uh gonna be alright", "u1 going to be All right"), "--word-map", map))
                .isEqualTo("4 0 0 0 1 1");
    }

    @Test
    void normalisingIsSuggestedOnlyWhenItWouldRemoveMostErrors() throws IOException {
        assertThat(Cli.call(files("u1 Yes, go. Now", "u1 yes go no")).err())
                .contains("2 of the 3 errors", "--normalise basic");
        assertThat(Cli.call(files("u1 4 7 go", "u1 four seven go")).err()).contains("--normalise english");
        assertThat(Cli.call(files("u1 Yes, go now", "u1 yes so no")).err()).doesNotContain("--normalise");
    }

    @Test
    void stressCanBeDroppedFromBothSides() throws IOException {
        Path dictionary = Files.writeString(folder.resolve("dic"), "TWO T UW1\n");

        assertThat(counts(files("two (u)", "T UW2 (u)"), "--dictionary", dictionary))
                .isEqualTo("2 1 0 0 1 0");
        assertThat(counts(files("two (u)", "T UW2 (u)"), "--drop-stress --dictionary", dictionary))
                .isEqualTo("2 0 0 0 1 1");
    }

    @Test
    void aPlusSignInAnIdPartsHearingsOnlyWhereTheIdsShowIt() throws IOException {
        assertThat(interval("s%2$d+u%1$d")).isEqualTo(interval("s%2$d-u%1$d")).isEqualTo("[16.75, 23.75]");
        assertThat(interval("u%3$d+noise%4$d"))
                .isNotEqualTo(interval("u%3$d-noise%4$d"))
                .isEqualTo(interval("s+u%3$d+noise%4$d"));
    }

    private String interval(String ids) throws IOException {
        Function<String, String> lines = wrong -> IntStream.rangeClosed(1, 200)
                .mapToObj(n ->
                        (n % 5 < 2 ? wrong : "one two") + " (" + ids.formatted(n, n % 2, n % 50, (n - 1) / 50) + ")")
                .collect(Collectors.joining("|"));
        return Cli.ok(files(lines.apply("one two"), lines.apply("one")))
                .replaceFirst("(?s).*?error rate 20.00% (\\[.*?]).*", "$1");
    }
}
