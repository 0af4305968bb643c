package org.earshot.recipes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Whistles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeaturesCommandTest {
    @TempDir
    Path folder;

    private Path wav(String name) throws IOException {
        return Whistles.write(folder.resolve(name), List.of("up"), name.hashCode());
    }

    @Test
    void theExtensionGivesTheFormatAndSettingsApply() throws IOException {
        Cli.ok("features --frontend mfcc --set dct.cepstra=8 --out", folder.resolve("a.csv"), wav("a.wav"));
        Cli.ok("features --frontend mfcc --out", folder.resolve("a.htk"), wav("a.wav"));
        List<String> rows = Files.readAllLines(folder.resolve("a.csv"));
        assertThat(rows.get(0).split(",")).hasSize(27);
        ByteBuffer header = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.htk")));
        assertThat(List.of(header.getInt(), header.getInt(), header.getInt()))
                .containsExactly(rows.size(), 100_000, 156 << 16 | 0x346);
    }

    @Test
    void theSameBaseNameInTwoFoldersGivesTwoFiles() throws IOException {
        Cli.ok(
                "features --frontend mfcc --format npy --out",
                folder.resolve("out"),
                wav("anna/1.wav"),
                wav("bo b/1.wav"),
                wav("anna/2.wav"));
        Stream.of("anna/1.npy", "bo b/1.npy", "2.npy")
                .forEach(name -> assertThat(folder.resolve("out").resolve(name)).isNotEmptyFile());
    }

    @Test
    void aBadFileInABatchIsNamedAndTheOthersAreDone() throws IOException {
        Path bad = Files.writeString(folder.resolve("notes.wav"), "not audio at all");
        assertThat(Cli.refused(
                        "features --frontend mfcc --out",
                        folder.resolve("all.ark"),
                        wav("first.wav"),
                        bad,
                        wav("last.wav")))
                .contains("notes.wav: not a WAV", "1 of 3 files failed");
        assertThat(folder.resolve("all.ark"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("first \0BFM")
                .contains("last \0BFM");
    }

    @Test
    void whatShowPrintsGivesTheSameFeatures() throws IOException {
        Path xml = Files.writeString(folder.resolve("copy.xml"), Cli.ok("show subband-energy-drs"));
        Cli.ok("features --frontend", xml, "--out", folder.resolve("copy.npy"), wav("a.wav"));
        Cli.ok("features --frontend subband-energy-drs --out", folder.resolve("own.npy"), wav("a.wav"));
        assertThat(folder.resolve("copy.npy")).hasSameBinaryContentAs(folder.resolve("own.npy"));
    }

    @Test
    void theListGivesSizesAndDelays() {
        assertThat(Cli.ok("list frontends"))
                .containsPattern("(?m)^mfcc +39 values, 40 ms delay")
                .containsPattern("(?m)^subband-energy +39 values, whole utterance");
    }
}
