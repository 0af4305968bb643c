package org.earshot.recipes.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.earshot.eval.result.Condition;
import org.earshot.eval.row.UtteranceTable;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Whistles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folders that the releases wrote, in formats 1 and 2, from synthetic speech. */
class OldRunFolderTest {
    private static final Path FIXTURE = Path.of("src/test/resources/format-1-run");
    private static final Path FORMAT_2 = FIXTURE.resolveSibling("format-2-run");

    @Test
    void itsFiguresAndIntervalsAreDrawnAgainAsAFirstLook() {
        Cli call = Cli.call("table", FIXTURE);

        assertThat(call.err()).isEmpty();
        assertThat(call.out())
                .containsPattern("subband-energy-drs +100.00 +72.92 +86.46 +\\[81.00, 93.06] +43.5 +\\[30.4, 61.1]")
                .containsIgnoringWhitespaces("first look", "Synthetic speech (synthetic-digits)");
    }

    @Test
    void format1GivesItsRows() {
        SavedRun run = SavedRun.open(FIXTURE);

        assertThat(run.format()).isEqualTo(1);
        assertThat(run.rows().groupBy("system")).containsOnlyKeys("mfcc", "subband-energy-drs");
        assertThat(run.rows()
                        .where("system", "subband-energy-drs")
                        .in(List.of(Condition.named("other-speed")))
                        .total()
                        .accuracy()
                        .orElseThrow())
                .isCloseTo(72.92, within(0.005));
        assertThat(run.rows().rows())
                .allMatch(row -> !row.environment().isEmpty()
                        && row.audio().isEmpty()
                        && row.id().equals(row.utterance() + "+" + row.environment()));
    }

    /** Its eight columns hold every recognition three times. */
    @Test
    void format2GivesEachRecognitionOnce() {
        SavedRun run = SavedRun.open(FORMAT_2);
        UtteranceTable mfcc = run.rows().where("system", "mfcc");

        assertThat(run.format()).isEqualTo(2);
        assertThat(mfcc.total().tokens()).isEqualTo(240);
        assertThat(mfcc.rows())
                .allMatch(row -> row.conditions().size() == 3
                        && row.noise().equals("white-noise")
                        && row.training().equals("clean"));
        assertThat(mfcc.where("snr", "-5").total().accuracy()).hasValue(15);
        assertThat(mfcc.groupBy("fold")).containsOnlyKeys("1", "2");
        assertThat(mfcc.groupBy("speaker")).containsOnlyKeys("s0", "s1", "s2", "s3", "s4");
        assertThat(Cli.ok("table", FORMAT_2)).containsPattern("mvn +35.00 +52.50 +17.50 .* 35.00 +\\[");
    }

    @ParameterizedTest
    @CsvSource({"format-1-run, subband-energy-drs", "format-2-run, mvn"})
    void aNewRunCanUseIt(String fixture, String outdated, @TempDir Path folder) throws IOException {
        Path copy = folder.resolve("run");
        FileUtils.copyDirectory(FIXTURE.resolveSibling(fixture).toFile(), copy.toFile());
        Path note = Files.writeString(copy.resolve("notes.txt"), "mine");
        Cli.ok("run", Whistles.recipe(folder, "folds: 2"), "--out", copy);

        assertThat(copy.resolve("run.json")).content().contains("\"format\" : " + RunFolder.FORMAT);
        assertThat(copy.resolve("hyp/" + outdated)).doesNotExist();
        assertThat(copy.resolve("results.csv.~1~")).doesNotExist();
        assertThat(note).hasContent("mine");
    }
}
