package org.earshot.eval;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** NIST's scoring tools, as Debian installs them. */
public final class Sctk {
    private Sctk() {}

    /** Runs {@code sctk ARGUMENTS} in a folder and returns its output. The test is skipped if it is not installed. */
    public static String run(Path folder, String arguments) throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/sctk")), "sctk is not installed");
        Process process = new ProcessBuilder("sh", "-c", "sctk " + arguments)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    public static void writeTrn(Path file, List<List<String>> utterances) throws IOException {
        Files.write(
                file,
                IntStream.range(0, utterances.size())
                        .mapToObj(i -> String.join(" ", utterances.get(i)) + " (s-%05d)".formatted(i))
                        .toList());
    }
}
