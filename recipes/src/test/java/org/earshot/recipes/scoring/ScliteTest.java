package org.earshot.recipes.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.alignment.Edit;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Needs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Counts on seeded random transcripts, utterance by utterance, against sclite's. */
class ScliteTest {
    private static final Pattern SCORES = Pattern.compile("Scores: \\(#C #S #D #I\\) (\\d+) (\\d+) (\\d+) (\\d+)");

    @TempDir
    Path folder;

    private final Random random = new Random(12);

    private String word() {
        return "w" + random.nextInt(4);
    }

    private String words(int most, int depth) {
        return Stream.generate(() -> switch (random.nextInt(depth > 0 ? 6 : 4)) {
                    case 0 -> "(" + word() + ")";
                    case 4 ->
                        Stream.generate(() -> words(2, depth - 1))
                                .limit(2 + random.nextInt(2))
                                .map(option -> option.isEmpty() ? "@" : option)
                                .collect(Collectors.joining(" / ", "{ ", " }"));
                    default -> word();
                })
                .limit(random.nextInt(most + 1))
                .collect(Collectors.joining(" "));
    }

    private void assertSameCounts(List<String> said, List<String> heard, String formats) throws Exception {
        Path reference = Files.write(folder.resolve("ref"), said);
        Path hypothesis = Files.write(folder.resolve("hyp"), heard);
        Cli sclite = Needs.exec(folder, Map.of(), Needs.program("sctk"), "sclite " + formats + " -D -o pralign stdout");
        List<String> theirs = SCORES.matcher(sclite.out())
                .results()
                .map(found -> found.group().replaceFirst(".*\\) ", ""))
                .toList();

        List<String> ours = new Scoring(reference, TextDecoder.automatic(), Aligner.SCLITE)
                .score(hypothesis, warning -> {}).stream()
                        .map(one -> Stream.of(Edit.values())
                                .map(edit -> "" + one.alignment().count(edit))
                                .collect(Collectors.joining(" ")))
                        .toList();

        assertThat(theirs).as(sclite.err()).hasSizeGreaterThan(500);
        assertThat(ours).isEqualTo(theirs);
    }

    @Test
    @Tag("slow")
    void alternativesAndOptionalWordsOnBothSides() throws Exception {
        List<String> said = new ArrayList<>();
        List<String> heard = new ArrayList<>();
        for (int i = 0; i < 3000; i++) {
            said.add(words(7, 2) + " (s-%05d)".formatted(i));
            heard.add(words(7, i % 2) + " (s-%05d)".formatted(i));
        }
        assertSameCounts(said, heard, "-r ref trn -h hyp trn -i rm");
    }

    @Test
    void segmentsAgainstTimedWords() throws Exception {
        List<String> said = new ArrayList<>();
        List<String> heard = new ArrayList<>();
        for (int track = 0; track < 300; track++) {
            String name = "call%03d %s ".formatted(track / 2, track % 2 == 0 ? "A" : "B");
            int tenths = 0;
            for (int segments = 1 + random.nextInt(5); segments > 0; segments--) {
                int start = Math.max(tenths - 1, 0) + random.nextInt(8);
                tenths = start + 3 + random.nextInt(20);
                String words = random.nextInt(8) == 0 ? "IGNORE_TIME_SEGMENT_IN_SCORING" : words(5, 1);
                said.add(name + "ann " + start / 10.0 + " " + tenths / 10.0 + (random.nextBoolean() ? " <o,f0> " : " ")
                        + words);
            }
            for (int start = 0; start < tenths + 10; start += 2 + random.nextInt(8)) {
                String timed = name + start / 10.0 + " 0.2 ";
                heard.addAll(
                        random.nextInt(10) > 0
                                ? List.of(timed + word())
                                : List.of(
                                        name + "* * <ALT_BEGIN>",
                                        timed + word(),
                                        name + "* * <ALT>",
                                        timed + word(),
                                        name + "* * <ALT_END>"));
            }
        }
        assertSameCounts(said, heard, "-r ref stm -h hyp ctm");
    }
}
