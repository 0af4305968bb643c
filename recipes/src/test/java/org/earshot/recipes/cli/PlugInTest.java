package org.earshot.recipes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Manual;
import org.earshot.recipes.Whistles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlugInTest {
    @TempDir
    Path folder;

    @Test
    void theManualsStageCompilesAndRuns() throws IOException {
        Path jar =
                Manual.jar(folder, "Root", Manual.blocks("extending.md", "java").get(0));
        Path xml = Files.writeString(
                folder.resolve("root.xml"), Manual.blocks("extending.md", "xml").get(1));
        Path wav = Whistles.write(folder.resolve("speech.wav"), List.of("up"), 1);
        Path rooted = folder.resolve("rooted.csv");
        Path plain = folder.resolve("plain.csv");
        String mel = "--set frontEnd.pipeline=frames,cepstra --set cepstra.pipeline=window,spectrum,mel";

        Cli call = Cli.callWith(
                Map.of("EARSHOT_CLASSPATH", jar.toString()),
                "features --frontend",
                xml,
                "--set log.exponent=0.5",
                mel + ",log --out",
                rooted,
                wav);
        Cli.ok("features --frontend mfcc", mel, "--out", plain, wav);

        assertThat(call.status()).as(call.err()).isZero();
        assertThat(firstValue(rooted)).isCloseTo(Math.sqrt(firstValue(plain)), within(1e-4));
        assertThat(Cli.refused("features --frontend", xml, "--out", rooted, wav))
                .contains("root.xml", "unknown class 'Root'", "EARSHOT_CLASSPATH");
    }

    @Test
    void theManualsCombinationRuns() throws IOException {
        Path xml = Files.writeString(
                folder.resolve("mine.xml"), Manual.blocks("extending.md", "xml").get(0));
        Cli.ok(
                "features --frontend",
                xml,
                "--out",
                folder.resolve("a.csv"),
                Whistles.write(folder.resolve("a.wav"), List.of("up"), 1));

        assertThat(Files.readAllLines(folder.resolve("a.csv")).get(0).split(","))
                .hasSize(39);
    }

    private static double firstValue(Path csv) throws IOException {
        return Double.parseDouble(Files.readString(csv).split(",", 2)[0]);
    }
}
