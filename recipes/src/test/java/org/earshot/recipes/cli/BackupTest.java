package org.earshot.recipes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.earshot.frontend.file.internal.OutputFolder;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Parrot;
import org.earshot.recipes.terminal.Terminal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands that fill a folder destroy nothing that they did not make. */
class BackupTest {
    @TempDir
    Path folder;

    private Parrot parrot;
    private Path corpus;

    @BeforeEach
    void writeCorpus() throws IOException {
        parrot = Parrot.in(folder);
        corpus = folder.resolve("c");
    }

    private static List<String> backups(Path out) throws IOException {
        try (Stream<Path> files = Files.walk(out)) {
            return files.map(file -> out.relativize(file).toString())
                    .filter(name -> name.endsWith("~"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "corrupt --noise white-noise --snr 0, corrupt --noise white-noise --snr 5, wav",
        "enhance --frontend lsa, enhance --frontend log-mmse, wav",
        "features --frontend mfcc, features --frontend cmn, htk"
    })
    void theUsersFilesAreKeptAndOursAreReplaced(String first, String second, String extension) throws IOException {
        Path out = folder.resolve("mine");
        Path one = parrot.write("mine/1." + extension, "my own");
        parrot.write("mine/2." + extension, "mine too");

        Cli call = Cli.call(first, "--out", out, corpus);
        assertThat(call.status()).isZero();
        assertThat(call.err().lines().filter(line -> line.startsWith("warning")))
                .singleElement()
                .asString()
                .contains("2 files", one + ".~1~", "--force");
        assertThat(Path.of(one + ".~1~")).hasContent("my own");

        assertThat(Cli.call(second, "--out", out, corpus).err()).doesNotContain("warning");
        assertThat(backups(out)).hasSize(2);

        Files.writeString(one, "edited");
        Cli.ok(first, "--out", out, corpus);
        assertThat(Path.of(one + ".~2~")).hasContent("edited");

        Files.writeString(one, "not wanted");
        Cli.ok(first, "--force --out", out, corpus);
        assertThat(backups(out)).hasSize(3);
        assertThat(Files.size(one)).isGreaterThan(1000);
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void outputInsideItsInputIsNotReadAgain(boolean recorded) throws IOException {
        Path out = corpus.resolve("noisy");
        String levels = Cli.ok("corrupt --noise white-noise --snr 0 --out", out, corpus);
        if (!recorded) {
            Files.delete(out.resolve(OutputFolder.RECORD));
        }

        assertThat(Cli.ok("corrupt --noise white-noise --snr 0 --out", out, corpus))
                .isEqualTo(levels);
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder("1.wav", "2.wav", "3.wav", "4.wav", "levels.csv", OutputFolder.RECORD);
    }

    @Test
    void aProgramThatNamesItsOwnFolderCanBeRunAgain() throws IOException {
        parrot.write("copy.sh", "cp \"$3\"/* \"$4\"");
        Path enhancer = parrot.write("copy.yaml", "command: [sh, copy.sh, --root=., clean]");

        for (int time = 0; time < 2; time++) {
            Cli.ok("enhance --frontend", enhancer, "--out", folder.resolve("clean"), corpus);
            Cli.ok("enhance --frontend", enhancer, "--out", folder.resolve("one.wav"), corpus.resolve("1.wav"));
        }
        assertThat(backups(folder)).isEmpty();
    }

    @Test
    void aRunKeepsATableThatWasEdited() throws IOException {
        parrot.run();
        parrot.write("o/tables/conditions.tex", "polished");
        parrot.write("o/hyp/none/clean.trn", "annotated");

        assertThat(parrot.run(List.of("--set", "conditions={other: {}}")).err()).contains("conditions.tex.~1~");
        assertThat(backups(parrot.out())).containsExactly("tables/conditions.tex.~1~");
        assertThat(parrot.out().resolve("hyp/none/clean.trn")).hasContent("annotated");
        assertThat(parrot.out().resolve("ref/clean.trn")).doesNotExist();
    }

    @Test
    void aFileInACorpusThatItsLayoutDoesNotReadIsKeptToo() throws IOException {
        Path notes = parrot.write("c/README", "how it was recorded");

        Cli.ok("corpora check", corpus, "--problems", notes);

        assertThat(corpus.resolve("README.~1~")).hasContent("how it was recorded");
    }

    @Test
    void aFullDiskIsNamed() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        assertThat(Main.run(List.of("list", "models"), Map.of(), new Terminal(full, err, false)))
                .isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("cannot write to standard output: No space left on device");
    }
}
