package org.earshot.frontend.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.earshot.frontend.TestData.assertClose;
import static org.earshot.frontend.TestData.features;

import edu.cmu.sphinx.frontend.DataProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.frontend.TestData;
import org.earshot.frontend.audio.Audio;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every built-in at every usual sample rate, on seeded and on awkward audio. */
class EveryBuiltInTest {
    static Stream<Arguments> builtInsAndRates() {
        return FrontEndSpec.builtIns().keySet().stream()
                .flatMap(name -> Stream.of(8000, 11025, 16000, 22050, 44100).map(rate -> Arguments.of(name, rate)));
    }

    /** How Sphinx4's windower pads its last frame depends on the blocks. */
    static Stream<Arguments> ownChainsAndRates() {
        return builtInsAndRates().filter(pair -> !pair.get()[0].toString().startsWith("sphinx4-"));
    }

    private static List<Audio> awkwardAudio(int rate, int frameLength) {
        Random random = new Random(rate);
        List<Audio> audio = new ArrayList<>(List.of(
                TestData.audio(rate, rate / 3, i -> 0),
                TestData.audio(rate, rate / 3, i -> -232),
                TestData.audio(rate, rate / 3, i -> i / 20 % 2 == 0 ? 32767 : -32768),
                TestData.audio(rate, rate / 3, i -> i == rate / 6 ? 32767 : 0),
                TestData.audio(rate, rate / 2, i -> i < rate / 4 ? 3000 * random.nextGaussian() : 0)));
        for (int length : new int[] {0, 1, frameLength - 1, frameLength, 2 * frameLength, random.nextInt(rate / 2)}) {
            audio.add(TestData.audio(rate, length, i -> 3000 * random.nextGaussian()));
        }
        return audio;
    }

    @ParameterizedTest
    @MethodSource("builtInsAndRates")
    void awkwardAudioGivesFiniteFramesOfTheRightCount(String name, int rate) {
        FrontEndSpec spec = FrontEndSpec.named(name);
        FeatureExtractor extractor = new FeatureExtractor(spec);
        int length = rate * (name.matches("envelope.*|nssm|ssc|lpcc") ? 300 : name.equals("pncc") ? 256 : 250) / 10_000;
        int shift = rate / 100;
        for (Audio audio : awkwardAudio(rate, length)) {
            float[][] frames = extractor.extract(audio).frames();

            for (float[] frame : frames) {
                assertThat(IntStream.range(0, frame.length).allMatch(i -> Float.isFinite(frame[i])))
                        .isTrue();
            }
            if (spec.stageNames().contains("frames")) {
                assertThat(frames.length)
                        .isEqualTo(audio.length() < length ? 0 : 1 + (audio.length() - length) / shift);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("builtInsAndRates")
    @Tag("slow")
    void whatCameBeforeChangesNothing(String name, int rate) {
        Audio audio = TestData.bursts(rate, 0.6, 1);
        FeatureExtractor used = new FeatureExtractor(FrontEndSpec.named(name));
        used.extract(TestData.bursts(rate, 0.53, 2).scaled(3));
        used.extract(TestData.bursts(12000, 0.3, 3));

        assertClose(used.extract(audio).frames(), features(name, audio), 0);
    }

    @ParameterizedTest
    @MethodSource("ownChainsAndRates")
    @Tag("slow")
    void theSizeOfTheBlocksChangesNothing(String name, int rate) {
        Audio audio = TestData.bursts(rate, 0.6, 4);
        for (int blockSize : new int[] {1, 2 + new Random(name.hashCode() + rate).nextInt(500)}) {
            DataProcessor chain = FrontEndSpec.named(name).newChain();
            chain.setPredecessor(new AudioSource(audio, blockSize));

            assertClose(Flow.frames(Flow.drain(chain)), features(name, audio), 0);
        }
    }
}
