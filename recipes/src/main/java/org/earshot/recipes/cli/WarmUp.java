package org.earshot.recipes.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.WavWriter;
import org.earshot.recipes.terminal.Terminal;

/** Runs the quick commands on scraps, so that the launcher can archive the classes that they load. */
final class WarmUp {
    private WarmUp() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("earshot");
        Path trn = Files.writeString(folder.resolve("said.trn"), "a b (s-1)\nc (s-2)\n");
        Path csv = Files.writeString(folder.resolve("grid.csv"), "system,a\nold,90\nnew,95\n");
        Path wav = Files.write(folder.resolve("sound.wav"), WavWriter.pcm16(new Audio(new float[8000], 8000)));
        Path htk = folder.resolve("sound.htk");
        Terminal silent = new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
        String said = trn.toString();
        for (List<String> call : List.of(
                List.of("--help"),
                List.of("score", "--ref", said, "--hyp", said, "--hyp", said),
                List.of("score", "--ref", said, "--hyp", said, "--json"),
                List.of("table", csv.toString()),
                List.of("list", "recipes"),
                List.of("features", "--frontend", "stacked", "--out", htk.toString(), wav.toString()))) {
            Main.run(call, Map.of(), silent);
        }
        for (Path scrap : List.of(trn, csv, wav, htk, folder)) {
            Files.delete(scrap);
        }
    }
}
