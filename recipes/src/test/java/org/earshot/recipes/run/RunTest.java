package org.earshot.recipes.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Needs;
import org.earshot.recipes.Whistles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunTest {
    private static final String KEYS = """
            environments:
              noisy: {noise: white-noise, snr: [10, -10], room: synthetic-booth}
            conditions:
              quiet: {}
              loud: {test: noisy}
            frontends: [mfcc, subband-energy-drs]
            """;

    @TempDir
    static Path folder;

    private static Path recipe;
    private static String printed;

    @BeforeAll
    static void runOnce() throws IOException {
        recipe = Whistles.recipe(folder, KEYS);
        printed = Cli.ok("run", recipe, "--threads 1 --out", folder.resolve("one"));
    }

    @Test
    void aRunPrintsItsTableAndLeavesItsFiles() throws IOException {
        assertThat(printed)
                .containsPattern("Front-end +quiet +loud +Mean")
                .containsPattern("\nmfcc +100.00")
                .contains("spliced");
        assertThat(Cli.results(folder.resolve("one")))
                .extracting(row -> row.get("tokens"))
                .containsExactly("120", "240", "120", "240");
        assertThat(folder.resolve("one/run.json"))
                .content()
                .contains("\"format\" : 3", "\"kernel\"", "\"seed\" : 1", "digests");
    }

    @Test
    void twoThreadsGiveTheSameResults() {
        Cli.ok("run", recipe, "--threads 2 --out", folder.resolve("two"));
        for (String file : List.of("results.csv", "hyp/mfcc/loud.trn")) {
            assertThat(folder.resolve("two").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("one").resolve(file));
        }
    }

    @Test
    void scliteCountsTheSameErrors() throws Exception {
        List<Map<String, String>> rows = Cli.results(folder.resolve("one"));
        assertThat(rows).anyMatch(row -> Cli.accuracy(row) < 100);
        for (Map<String, String> row : rows) {
            assertScliteAgrees(folder.resolve("one"), row);
        }
    }

    static void assertScliteAgrees(Path run, Map<String, String> row) throws Exception {
        String trn = row.get("condition") + ".trn trn";
        String summary = Needs.exec(
                        run,
                        Map.of(),
                        Needs.program("sctk"),
                        "sclite -r ref/" + trn + " -h hyp/" + row.get("frontend") + "/" + trn
                                + " -i spu_id -o rsum stdout")
                .out();
        assertThat(summary)
                .containsPattern("Sum +\\| +%s +%s +\\| +\\d+ +%s +%s +%s "
                        .formatted(
                                row.get("strings"),
                                row.get("tokens"),
                                row.get("substitutions"),
                                row.get("deletions"),
                                row.get("insertions")));
    }

    @Test
    void aFolderWithSomeoneElsesFilesIsLeftAlone() throws IOException {
        Path theirs = Files.writeString(
                Files.createDirectory(folder.resolve("thesis")).resolve("results.csv"), "mine");
        assertThat(Cli.refused("run", recipe, "--out", theirs.getParent())).contains("not a run's");
        assertThat(theirs).hasContent("mine");
    }
}
