package org.earshot.recipes.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.earshot.corpora.text.InputException;
import org.earshot.eval.table.TableFormat;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Whistles;
import org.earshot.recipes.publication.RunResult;
import org.earshot.recipes.publication.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An experiment from Java. */
class EarshotTest {
    private static final String KEYS = """
            environments: {noisy: {noise: white-noise, snr: 20}}
            conditions: {quiet: {}, noisy: {train: noisy, test: noisy}}
            frontends:
              - mfcc
              - {name: twin, use: mfcc}
              - {name: deaf, use: mfcc, set: {statics.branches: energy}}
            """;

    @TempDir
    Path folder;

    private final ByteArrayOutputStream progress = new ByteArrayOutputStream();

    private Earshot earshot(String keys) throws IOException {
        return Earshot.recipe(Whistles.recipe(folder, keys).toString())
                .environment(Cli.environment())
                .printTo(OutputStream.nullOutputStream(), progress)
                .out(folder.resolve("run"));
    }

    @Test
    void theResultSaysWhatTheCommandLineWrites() throws IOException {
        RunResult result = earshot(KEYS).run();
        Path other = folder.resolve("other");
        String printed = Cli.ok("run", folder.resolve("mine.yaml"), "--out", other);

        assertThat(result.report()).isNotEmptyFile();
        assertThat(result.folder().resolve("verdicts.csv")).hasSameTextualContentAs(other.resolve("verdicts.csv"));
        assertThat(printed)
                .startsWith(TableFormat.TEXT.write(
                        result.tables().values().iterator().next()));
        assertThat(result.results().all())
                .map(one -> one.system() + " " + one.condition().name() + " "
                        + one.counts().orElseThrow().substitutions())
                .containsExactlyElementsOf(Cli.results(other).stream()
                        .map(row -> row.get("frontend") + " " + row.get("condition") + " " + row.get("substitutions"))
                        .toList());
        assertThat(result.verdicts())
                .map(verdict -> verdict.frontEnd() + " " + verdict.column())
                .containsExactly("twin quiet", "deaf quiet", "twin noisy", "deaf noisy", "twin Mean", "deaf Mean");
    }

    @Test
    @Tag("slow")
    void aVerdictTellsARealDifferenceFromNone() throws IOException {
        Earshot earshot = earshot(KEYS);
        RunResult result = earshot.run();
        assertThat(result.verdict("deaf").decision()).isEqualTo(Verdict.Decision.WORSE);
        assertThat(result.verdict("twin").decision()).isEqualTo(Verdict.Decision.UNDECIDED);
        assertThatThrownBy(() -> result.verdict("mfcc")).hasMessageContainingAll("'mfcc'", "[twin, deaf]");

        Verdict reversed = earshot.frontEnds("deaf", "mfcc").run().verdict("mfcc", "noisy");
        assertThat(progress.toString(UTF_8)).contains("20 of 20 jobs are already done");
        assertThat(reversed.decision()).isEqualTo(Verdict.Decision.BETTER);
        assertThat(reversed.baseline()).isEqualTo("deaf");
        assertThat(reversed.improvement().orElseThrow().interval().orElseThrow().low())
                .isGreaterThan(50);

        assertThat(earshot.set("folds", "1").run().verdict("mfcc").decision()).isEqualTo(Verdict.Decision.UNTESTED);
    }

    @Test
    void theWarningsOfFinishedJobsComeBackWithTheResult() throws IOException {
        Earshot earshot = earshot("folds: 1\nstrings: {marginMs: 0, trim: true}\nfrontends: [subband-energy]");
        List<String> first = earshot.run().warnings();
        assertThat(first).anyMatch(warning -> warning.startsWith("subband-energy: "));
        assertThat(earshot.run().warnings()).isEqualTo(first);
    }

    @Test
    void aMistakeIsThrownWithItsPlaceBeforeAnythingIsWritten() throws IOException {
        assertThatThrownBy(earshot("fold: 2")::run)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("mine.yaml:3", "'folds'");
        assertThatThrownBy(earshot("").threads(0)::run).hasMessageContaining("threads must be from 1");
        assertThat(folder.resolve("run")).doesNotExist();
    }
}
