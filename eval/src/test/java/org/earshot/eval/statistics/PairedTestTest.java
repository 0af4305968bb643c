package org.earshot.eval.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.eval.Sctk;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.alignment.Alignment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairedTestTest {
    private static List<String> garbled(List<String> said, double errorRate, Random random) {
        List<String> heard = new ArrayList<>();
        for (String word : said) {
            double chance = random.nextDouble() / errorRate;
            heard.addAll(
                    chance > 1
                            ? List.of(word)
                            : chance > 0.5 ? List.of("x") : chance > 0.25 ? List.of(word, "y") : List.of());
        }
        return heard;
    }

    private static List<Alignment> aligned(List<List<String>> said, List<List<String>> heard) {
        return IntStream.range(0, said.size())
                .mapToObj(i -> Aligner.SCLITE.align(said.get(i), heard.get(i)))
                .toList();
    }

    private static List<Alignment> saying(String... heard) {
        return Stream.of(heard)
                .map(words -> Aligner.SCLITE.align(List.of("a b c d e f".split(" ")), List.of(words.split(" "))))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"1, 0.10, 0.13", "2, 0.3, 0.3", "3, 0.02, 0.04", "4, 0.6, 0.5"})
    void matchedPairsAgreesWithScStats(long seed, double firstRate, double secondRate, @TempDir Path folder)
            throws Exception {
        Random random = new Random(seed);
        List<List<String>> said = Stream.generate(() -> random.ints(1 + random.nextInt(15), 0, 30)
                        .mapToObj(i -> "w" + i)
                        .toList())
                .limit(400)
                .toList();
        List<List<String>> first =
                said.stream().map(words -> garbled(words, firstRate, random)).toList();
        List<List<String>> second =
                said.stream().map(words -> garbled(words, secondRate, random)).toList();
        Sctk.writeTrn(folder.resolve("ref"), said);
        Sctk.writeTrn(folder.resolve("a"), first);
        Sctk.writeTrn(folder.resolve("b"), second);
        Sctk.run(folder, "sclite -r ref trn -h a trn -h b trn -i spu_id -o sgml; cat a.sgml b.sgml > both.sgml");
        String report = Sctk.run(folder, "sc_stats -p -t mapsswe -v -n - < both.sgml");
        Matcher theirs = Pattern.compile("# segs: (\\d+)\\).*Z Stat: (\\S+)\\)").matcher(report);
        PairedTest ours = PairedTest.matchedPairs(aligned(said, first), aligned(said, second));

        assertThat(theirs.find()).as(report).isTrue();
        assertThat(ours.pairs()).isEqualTo(Integer.parseInt(theirs.group(1)));
        assertThat(ours.statistic()).isCloseTo(Double.parseDouble(theirs.group(2)), within(0.001));
    }

    @Test
    void twoWordsThatBothHaveRightEndASegment() {
        PairedTest test =
                PairedTest.matchedPairs(saying("x b c x e x", "a b c d e f"), saying("a b c d e f", "a b y c d e f"));

        // The differences are 1, 2 and -1.
        assertThat(test.pairs()).isEqualTo(3);
        assertThat(test.statistic()).isCloseTo((2 / 3.0) / Math.sqrt(7 / 9.0), within(1e-9));
    }

    @Test
    void mcNemarIsExactAndIdenticalSystemsDoNotDiffer() {
        List<Alignment> wrong = saying("a", "a", "a", "a", "a", "a");
        List<Alignment> right = Collections.nCopies(6, saying("a b c d e f").get(0));

        assertThat(PairedTest.mcNemar(wrong, right).p()).isCloseTo(2 / 64.0, within(1e-12));
        assertThat(PairedTest.mcNemar(wrong, wrong).p()).isEqualTo(1);
        assertThat(PairedTest.matchedPairs(wrong, wrong).p()).isEqualTo(1);
        assertThat(PairedTest.matchedPairs(right, right).p()).isEqualTo(1);
    }

    @Test
    void holmStepsDownAndNeverReorders() {
        assertThat(PairedTest.holm(0.04, 0.01, 0.03, 0.6))
                .containsExactly(new double[] {0.09, 0.04, 0.09, 0.6}, within(1e-12));
    }
}
