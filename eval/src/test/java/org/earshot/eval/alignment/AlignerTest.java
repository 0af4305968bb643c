package org.earshot.eval.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.eval.Sctk;
import org.earshot.eval.rate.ErrorCounts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlignerTest {
    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" "));
    }

    private static String letters(Alignment alignment) {
        return alignment.edits().stream()
                .map(edit -> edit.name().substring(0, 1))
                .collect(Collectors.joining());
    }

    private static List<String> randomWords(Random random, int length, int vocabulary) {
        return random.ints(length, 0, vocabulary).mapToObj(word -> "w" + word).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "a b c, a x c, MSM",
        "a b c, a c, MDM",
        "a c, a b c, MIM",
        "'', a b, II",
        "a b, '', DD",
        "'', '', ''",
        "One, oNE, M",
        "maße sır ΟΔΟΣ, masse sir οδος, SSM"
    })
    void findsEachKindOfEdit(String reference, String hypothesis, String edits) {
        assertThat(letters(Aligner.SCLITE.align(words(reference), words(hypothesis))))
                .isEqualTo(edits);
    }

    @Test
    void costsDecideBetweenSubstitutionsAndAShift() {
        List<String> said = words("a b c d e");
        List<String> heard = words("d e x y z");
        assertThat(letters(new Aligner(Costs.UNIT, false).align(said, heard))).isEqualTo("SSSSS");
        assertThat(letters(new Aligner(Costs.HTK, false).align(said, heard))).isEqualTo("DDDMMIII");
    }

    @Test
    void caseCountsOnlyWhenAskedTo() {
        assertThat(letters(new Aligner(Costs.SCLITE, true).align(words("One"), words("one"))))
                .isEqualTo("S");
    }

    @Test
    void thousandsOfRandomPairsAreCountedAsScliteCountsThem(@TempDir Path folder) throws Exception {
        Random random = new Random(1);
        List<List<String>> references = new ArrayList<>();
        List<List<String>> hypotheses = new ArrayList<>();
        for (int i = 0; i < 5000; i++) {
            int longest = i % 100 == 0 ? 300 : 15;
            int vocabulary = 2 + random.nextInt(8);
            references.add(randomWords(random, random.nextInt(longest), vocabulary));
            hypotheses.add(randomWords(random, random.nextInt(longest), vocabulary));
        }
        Sctk.writeTrn(folder.resolve("ref"), references);
        Sctk.writeTrn(folder.resolve("hyp"), hypotheses);
        List<String> theirs = Sctk.run(folder, "sclite -r ref trn -h hyp trn -i spu_id -o pra stdout")
                .lines()
                .filter(line -> line.startsWith("Scores:"))
                .map(line -> line.substring(line.indexOf(')') + 2))
                .toList();
        List<String> ours = IntStream.range(0, references.size())
                .mapToObj(i -> Aligner.SCLITE.align(references.get(i), hypotheses.get(i)))
                .map(alignment -> Stream.of(Edit.values())
                        .map(edit -> "" + alignment.count(edit))
                        .collect(Collectors.joining(" ")))
                .toList();
        assertThat(ours).isEqualTo(theirs);
    }

    @Test
    @Tag("slow")
    void fiftyThousandWordsAreAligned() {
        List<String> said =
                IntStream.range(0, 50_000).mapToObj(i -> "w" + i % 997).toList();
        List<String> heard = new ArrayList<>();
        for (int i = 0; i < said.size(); i++) {
            heard.addAll(
                    i % 100 == 10
                            ? List.of()
                            : i % 100 == 40
                                    ? List.of("x")
                                    : i % 100 == 70 ? List.of("x", said.get(i)) : List.of(said.get(i)));
        }
        assertThat(ErrorCounts.of(Aligner.SCLITE.align(said, heard)))
                .isEqualTo(new ErrorCounts(50_000, 500, 500, 500, 1, 0));
    }
}
