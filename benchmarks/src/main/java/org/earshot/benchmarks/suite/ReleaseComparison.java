package org.earshot.benchmarks.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.earshot.benchmarks.warm.Inputs;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.WavWriter;
import org.earshot.recipes.sound.Mix;
import org.earshot.recipes.speech.SplicedStrings;

/** A whole experiment against the first release, which is built from this checkout's history. */
final class ReleaseComparison {
    private static final String RELEASE = "99c07a8";

    private ReleaseComparison() {}

    /** The two splice and split a corpus differently, so both are given finished strings and a fixed split. */
    static List<Row> inCar() throws IOException {
        Bench bench = Bench.fresh("release");
        bench.time(
                "mkdir old; git -C \"${EARSHOT%/*}\" archive " + RELEASE + " | tar -x -C old; old/earshot --version");
        writeStrings(bench.folder());
        List<Row> rows = new ArrayList<>();
        for (int repeats : List.of(1, 5)) {
            String run = " run in-car --corpus strings.csv --frontends mfcc,subband-energy-drs,etsi-afe,robust"
                    + " --out out --repeats " + repeats;
            List<Bench.Cost> costs = bench.medianCosts(1, "earshot" + run + " --set folds=1", "old/earshot" + run);
            String work = "in-car, four front-ends, " + (repeats == 1 ? "once" : repeats + " times");
            rows.addAll(Row.of(work, "Earshot " + RELEASE, costs.get(0), costs.get(1)));
        }
        return rows;
    }

    private static void writeStrings(Path folder) throws IOException {
        StringBuilder sheet = new StringBuilder("path,text,speaker,split\n");
        for (Part part : List.of(Part.TRAIN, Part.TEST)) {
            SplicedStrings spliced = Inputs.strings(part);
            List<Utterance> strings = spliced.utterances();
            for (int i = 0; i < strings.size(); i++) {
                Utterance string = strings.get(i);
                String file = part.label() + i + ".wav";
                Audio audio =
                        Mix.overHiss(spliced.audio(string), 8, new Random(i)).sum();
                Files.write(folder.resolve(file), WavWriter.pcm16(audio));
                sheet.append(String.join(",", file, String.join(" ", string.words()), string.speaker(), part.label()))
                        .append('\n');
            }
        }
        Files.writeString(folder.resolve("strings.csv"), sheet);
    }
}
