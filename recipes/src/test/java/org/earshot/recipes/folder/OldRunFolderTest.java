package org.earshot.recipes.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Whistles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder that release 0.1.0 wrote, in format 1, from synthetic speech. */
class OldRunFolderTest {
    private static final Path FIXTURE = Path.of("src/test/resources/format-1-run");

    @Test
    void itsFiguresAndIntervalsAreDrawnAgainAsAFirstLook() {
        Cli call = Cli.call("table", FIXTURE);

        assertThat(call.err()).isEmpty();
        assertThat(call.out())
                .containsPattern("subband-energy-drs +100.00 +72.92 +86.46 +\\[81.00, 93.06] +43.5 +\\[30.4, 61.1]")
                .containsIgnoringWhitespaces("first look", "Synthetic speech (synthetic-digits)");
    }

    @Test
    void aNewRunCanUseIt(@TempDir Path folder) throws IOException {
        Path copy = folder.resolve("run");
        try (Stream<Path> files = Files.walk(FIXTURE)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(FIXTURE.relativize(file)));
            }
        }
        Path note = Files.writeString(copy.resolve("notes.txt"), "mine");
        Cli.ok("run", Whistles.recipe(folder, "folds: 2"), "--out", copy);

        assertThat(copy.resolve("run.json")).content().contains("\"format\" : " + RunFolder.FORMAT);
        assertThat(copy.resolve("hyp/subband-energy-drs")).doesNotExist();
        assertThat(note).hasContent("mine");
    }
}
