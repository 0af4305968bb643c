package org.earshot.recipes;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.earshot.corpora.text.Line;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.AudioReader;
import org.earshot.frontend.spectrum.PowerSpectrum;
import org.earshot.recipes.folder.Json;

/**
 * A program that recognises {@link Whistles} by their pitch, and writes them as a sentence. Each start adds a line with
 * its number of files to {@code starts} in its working folder. Files there make it misbehave: {@code crash} on the
 * third start, {@code skip} by leaving out its last file.
 */
public final class WhistleEar {
    private static final int FRAME = 256;

    private WhistleEar() {}

    /** The command, as a YAML list. */
    public static String command(String... arguments) {
        List<String> java = Cli.ownProcess();
        return Json.write(Stream.concat(
                                Stream.of(
                                        java.get(0),
                                        "-XX:TieredStopAtLevel=1",
                                        "-cp",
                                        System.getProperty("java.class.path"),
                                        WhistleEar.class.getName()),
                                Stream.of(arguments))
                        .toList())
                .strip();
    }

    public static void main(String[] folders) throws IOException {
        String[] names = new File(folders[0]).list();
        Arrays.sort(names);
        Whistles.append(Path.of("starts"), Integer.toString(names.length));
        if (Files.exists(Path.of("crash"))
                && Files.readAllLines(Path.of("starts")).size() == 3) {
            System.err.println("out of credit");
            System.exit(1);
        }
        // A model is the list of the words that it knows.
        List<String> known = folders.length > 2
                ? Line.words(Files.readString(Path.of(folders[2], "text")).replace('\n', ' '))
                : Whistles.WORDS;
        for (int i = 0; i < names.length - (Files.exists(Path.of("skip")) ? 1 : 0); i++) {
            List<String> words = hear(AudioReader.DEFAULT.read(Path.of(folders[0], names[i])));
            words.retainAll(known);
            Files.writeString(
                    Path.of(folders[1], names[i].replace(".wav", ".txt")),
                    words.isEmpty() ? "" : String.join(",\r\n", words) + ".");
        }
    }

    public static List<String> hear(Audio audio) {
        PowerSpectrum spectrum = new PowerSpectrum(FRAME);
        List<String> words = new ArrayList<>();
        int loudFrames = 0;
        for (int start = 0; start + FRAME <= audio.length(); start += FRAME / 2) {
            int first = start;
            double[] power = spectrum.of(IntStream.range(0, FRAME)
                    .mapToDouble(n -> audio.samples()[first + n])
                    .toArray());
            double peak = StatUtils.max(power);
            boolean loud = peak > 1e11 && peak > 12 * StatUtils.mean(power);
            loudFrames = loud ? loudFrames + 1 : 0;
            if (loudFrames == 3) {
                double hertz = (double) new ArrayRealVector(power).getMaxIndex() * audio.sampleRate() / FRAME;
                words.add(hertz < 1600 ? "up" : hertz < 1900 ? "flat" : "down");
            }
        }
        return words;
    }
}
