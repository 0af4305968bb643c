package org.earshot.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.chain.FeatureExtractor;
import org.earshot.frontend.chain.FrontEndSpec;

/** Inputs that the tests of this module share. */
public final class TestData {
    private TestData() {}

    /** A file of expected values. The test is skipped when they are not installed. */
    public static Path reference(String name) {
        return under("EARSHOT_REFERENCE", name);
    }

    /** A file of the open data. The test is skipped when there is no local copy. */
    public static Path mirror(String name) {
        return under("EARSHOT_MIRROR", name);
    }

    private static Path under(String variable, String name) {
        String folder = System.getenv(variable);
        assumeTrue(folder != null && Files.isDirectory(Path.of(folder)), variable + " does not name a folder");
        return Path.of(folder, name);
    }

    public static Audio audio(int sampleRate, int length, IntToDoubleFunction sample) {
        float[] samples = new float[length];
        for (int i = 0; i < length; i++) {
            samples[i] = (float) sample.applyAsDouble(i);
        }
        return new Audio(samples, sampleRate);
    }

    public static Audio tone(int sampleRate, double hertz, double seconds) {
        return audio(
                sampleRate, (int) (seconds * sampleRate), i -> 10000 * Math.sin(2 * Math.PI * hertz * i / sampleRate));
    }

    /** Whole-numbered faint noise, with a loud buzz in the last 0.2 s of every half second. */
    public static Audio bursts(int sampleRate, double seconds, long seed) {
        Random random = new Random(seed);
        double pitch = 100 + 100 * random.nextDouble();
        return audio(sampleRate, (int) (seconds * sampleRate), i -> {
            double time = (double) i / sampleRate;
            double swell = Math.max(0, Math.sin(Math.PI * (time % 0.5 - 0.3) / 0.2)) * (time % 0.5 > 0.3 ? 1 : 0);
            return Math.rint(30 * random.nextGaussian() + 12000 * swell * (time * pitch % 1 - 0.5));
        });
    }

    public static float[][] features(String frontEnd, Audio audio) {
        return features(FrontEndSpec.named(frontEnd), audio);
    }

    public static float[][] features(FrontEndSpec spec, Audio audio) {
        return new FeatureExtractor(spec).extract(audio).frames();
    }

    public static void assertClose(float[][] actual, float[][] expected, double tolerance) {
        assertThat(actual.length).as("frames").isEqualTo(expected.length).isPositive();
        for (int t = 0; t < actual.length; t++) {
            assertThat(actual[t]).as("frame %d", t).containsExactly(expected[t], within((float) tolerance));
        }
    }
}
