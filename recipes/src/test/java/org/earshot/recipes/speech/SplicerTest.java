package org.earshot.recipes.speech;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.frontend.audio.Audio;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SplicerTest {
    private static final List<Utterance> TAKES = IntStream.range(0, 200)
            .mapToObj(i -> new Utterance(
                    "u" + i,
                    i % 2 == 0 ? "loud" : "soft",
                    List.of("w" + i),
                    Recording.of(Path.of("x")),
                    Part.TRAIN,
                    Map.of()))
            .toList();

    private static SplicedStrings splice(long seed) {
        Function<Utterance, Audio> squareOnOffset = take -> {
            float[] samples = new float[1000];
            IntStream.range(0, 1000)
                    .forEach(n ->
                            samples[n] = 300 + (n % 2 * 2 - 1) * (take.speaker().equals("loud") ? 9000 : 40));
            return new Audio(samples, 8000);
        };
        return new Takes(new Splicer(1, 7), squareOnOffset).splice(TAKES, List.of(), seed);
    }

    @Test
    void eachTakeIsUsedOnceInAStringOfItsOwnSpeaker() {
        List<Utterance> strings = splice(1).utterances();
        assertThat(strings.stream().flatMap(string -> string.words().stream()))
                .hasSize(200)
                .doesNotHaveDuplicates();
        assertThat(strings.stream().map(string -> string.words().size()).distinct())
                .containsOnly(1, 2, 3, 4, 5, 6, 7);
        for (Utterance string : strings) {
            int parity = string.id().startsWith("loud-") ? 0 : 1;
            assertThat(string.words()).allMatch(word -> Integer.parseInt(word.substring(1)) % 2 == parity);
        }
    }

    @Test
    void stringsHaveMarginsShortGapsAndNoOffset() {
        SplicedStrings strings = splice(1);
        for (Utterance string : strings.utterances()) {
            Audio audio = strings.audio(string);
            int words = string.words().size();
            assertThat(audio.length() - 4800 - 1000 * words).isBetween(0, 480 * (words - 1));
            assertThat(audio.slice(2600, 2602).samples()).containsExactly(-1500, 1500);
        }
    }

    /** A second of faint noise, with a tone from 0.3 to 0.6 s, and some other sound over all of it. */
    private static Audio clip(double level, IntToDoubleFunction other, long seed) {
        Random random = new Random(seed);
        float[] samples = new float[8000];
        for (int n = 0; n < samples.length; n++) {
            double word = n >= 2400 && n < 4800 ? 3000 * Math.sin(0.6 * n) : 0;
            samples[n] = (float) (level * (word + 30 * random.nextGaussian()) + other.applyAsDouble(n));
        }
        return new Audio(samples, 8000);
    }

    private static Audio string(Splicer splicer, IntFunction<Audio> clips) {
        List<Utterance> takes = List.of(TAKES.get(0), TAKES.get(2), TAKES.get(4));
        SplicedStrings strings =
                new Takes(splicer, take -> clips.apply(takes.indexOf(take))).splice(takes, List.of(), 1);
        return strings.audio(strings.utterances().get(0));
    }

    static Stream<Named<IntToDoubleFunction>> nuisances() {
        return Stream.of(
                Named.of("nothing", n -> 0),
                Named.of("a DC offset", n -> 5000),
                Named.of(
                        "hum",
                        n -> 1500 * Math.sin(2 * Math.PI * 50 * n / 8000)
                                + 500 * Math.sin(2 * Math.PI * 150 * n / 8000)),
                Named.of("a loud background", n -> 300 * new SplittableRandom(n).nextGaussian()),
                Named.of("clicks", n -> n == 400 || n == 7000 ? 30_000 : 0));
    }

    @ParameterizedTest
    @MethodSource("nuisances")
    void aTakeIsCutToItsSpeechWhateverIsAroundIt(IntToDoubleFunction nuisance) {
        Audio string = string(new Splicer(3, 3, 0, 0, 0, 0, true), take -> clip(1, nuisance, take));

        assertThat(string.seconds() / 3).isBetween(0.3, 0.38);
    }

    @Test
    void trimmingAndMarginsCanBeChosen() {
        assertThat(string(new Splicer(3, 3, 0, 0, 100, 50, false), take -> clip(1, n -> 0, take))
                        .seconds())
                .isEqualTo(3.15);
    }

    @Test
    void theBackgroundRunsOnThroughMarginsAndGapsWithNoStep() {
        Audio string = string(new Splicer(3, 3, 200, 200, 300, 300, false), take -> clip(1, n -> 0, take));
        double own = string.slice(2600, 4600).rms();

        // The lead-in, the join with the first take, a gap, and the lead-out.
        for (int start : new int[] {400, 2000, 10_800, string.length() - 1200}) {
            assertThat(20 * Math.log10(string.slice(start, start + 800).rms() / own))
                    .isCloseTo(0, within(1.5));
        }
    }

    @Test
    void takesRecordedFarApartInLevelComeWithinAFewDecibels() {
        Audio string =
                string(new Splicer(3, 3, 0, 0, 0, 0, false), take -> clip(Math.pow(5, take - 1.0), n -> 0, take));
        DoubleSummaryStatistics levels = IntStream.range(0, 3)
                .mapToDouble(take -> 20
                        * Math.log10(string.slice(8000 * take + 2400, 8000 * take + 4800)
                                .rms()))
                .summaryStatistics();

        assertThat(levels.getMax() - levels.getMin()).isBetween(3.5, 4.5);
    }

    @Test
    void theSeedDecidesTheStrings() {
        Function<Long, List<List<String>>> words =
                seed -> splice(seed).utterances().stream().map(Utterance::words).toList();
        assertThat(words.apply(1L)).isEqualTo(words.apply(1L)).isNotEqualTo(words.apply(2L));
    }
}
