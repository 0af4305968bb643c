package org.earshot.recipes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.AudioReader;
import org.earshot.frontend.audio.WavWriter;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Needs;
import org.earshot.recipes.Whistles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnhanceCommandTest {
    @TempDir
    Path folder;

    private Path noisy;

    @BeforeEach
    void writeNoisySpeech() throws IOException {
        noisy = folder.resolve("noisy.wav");
        Cli.ok(
                "corrupt --noise white-noise --snr 5 --out",
                noisy,
                Whistles.write(folder.resolve("said.wav"), List.of("up"), 1));
    }

    private Audio enhanced(Object... options) {
        Cli.ok("enhance --out", folder.resolve("clean.wav"), Cli.words(options), noisy);
        return AudioReader.DEFAULT.read(folder.resolve("clean.wav"));
    }

    @Test
    void mixLiesBetweenTheEnhancedAndTheNoisySignal() {
        Audio input = AudioReader.DEFAULT.read(noisy);
        Audio clean = enhanced("--frontend log-mmse --float");
        float[] between = new float[input.length()];
        for (int n = 0; n < between.length; n++) {
            between[n] = 0.75f * clean.samples()[n] + 0.25f * input.samples()[n];
        }

        assertThat(clean.slice(0, 1500).rms()).isLessThan(input.slice(0, 1500).rms() / 4);
        assertThat(enhanced("--frontend log-mmse --mix 0.25").samples()).containsExactly(between, within(0.51f));
        assertThat(enhanced("--frontend none").samples()).containsExactly(input.samples());
        assertThat(enhanced("--frontend log-mmse --set mmse.priorFloorDb=-5").energy())
                .isGreaterThan(clean.energy());
    }

    @Test
    void anOutsideEnhancerCanBeMixedIfItKeepsTheLength() throws IOException {
        Path copy = Files.writeString(
                folder.resolve("copy.yaml"),
                "mix: 0.5\ncommand: [" + Needs.program("cp") + ", other.wav, '{out}/0001.wav']");
        Audio input = AudioReader.DEFAULT.read(noisy);
        Files.write(folder.resolve("other.wav"), WavWriter.pcm16(input.scaled(0)));

        assertThat(enhanced("--float --frontend", copy).samples())
                .containsExactly(input.scaled(0.5).samples());

        Files.write(folder.resolve("other.wav"), WavWriter.pcm16(input.slice(0, 100)));
        assertThat(Cli.refused("enhance --frontend", copy, "--out", folder.resolve("x.wav"), noisy))
                .contains("mix needs audio of the same length");
        assertThat(Cli.refused(
                        "train --model quick --frontend",
                        copy,
                        "--corpus",
                        Whistles.corpus(folder.resolve("w")),
                        "--out",
                        folder.resolve("m")))
                .contains("cannot hold");
    }

    @Test
    void aBadFileIsReportedAndTheOthersAreStillDone() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.wav"), "not audio");

        assertThat(Cli.refused("enhance --frontend etsi-afe --out", folder.resolve("all"), bad, noisy))
                .contains("bad.wav", "1 of 2 files failed");
        assertThat(folder.resolve("all/noisy.wav")).hasSize(Files.size(noisy));
        assertThat(Cli.refused("enhance --frontend lsa --out", noisy, noisy)).contains("would overwrite");
        assertThat(Cli.refused("enhance --frontend heq --out", folder.resolve("x.wav"), noisy))
                .contains("heq gives features and no audio");
    }
}
