package org.earshot.recipes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.WavWriter;

/** A language of three whistled words: made in no time, and easy to recognise. */
public final class Whistles {
    public static final List<String> WORDS = List.of("up", "down", "flat");
    /** A model that trains in a moment. */
    public static final String MODEL =
            "{units: words, states: 5, schedule: [{gaussians: 1, passes: 4}, {gaussians: 2, passes: 2}]}";

    private static final int RATE = 8000;

    private Whistles() {}

    /** Some words, with 0.2 s of faint noise at each end. */
    public static Audio say(List<String> words, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int wordLength = 2000 + random.nextInt(800);
        float[] samples = new float[3200 + words.size() * wordLength];
        double phase = 0;
        for (int n = 0; n < words.size() * wordLength; n++) {
            double along = (double) (n % wordLength) / wordLength;
            int word = Math.max(0, WORDS.indexOf(words.get(n / wordLength)));
            phase += 2 * Math.PI * (word == 0 ? 500 + 1000 * along : word == 1 ? 3000 - 1000 * along : 1750) / RATE;
            samples[1600 + n] = (float) (6000 * Math.sin(Math.PI * along) * Math.sin(phase));
        }
        for (int n = 0; n < samples.length; n++) {
            samples[n] = Math.round(samples[n] + 20 * random.nextGaussian());
        }
        return new Audio(samples, RATE);
    }

    public static Path write(Path file, List<String> words, long seed) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.write(file, WavWriter.pcm16(say(words, seed)));
    }

    /** Eight takes of each word from each of five speakers, named as in FSDD. */
    public static Path corpus(Path folder) throws IOException {
        for (int i = 0; i < 120; i++) {
            String word = WORDS.get(i % 3);
            write(folder.resolve(word + "_s" + i / 24 + "_" + i % 24 / 3 + ".wav"), List.of(word), i);
        }
        return folder;
    }

    /** A recipe on a new corpus beside it, with these further keys. */
    public static Path recipe(Path folder, String keys) throws IOException {
        corpus(folder.resolve("whistles"));
        return Files.writeString(folder.resolve("mine.yaml"), "corpus: whistles\nmodel: " + MODEL + "\n" + keys);
    }
}
