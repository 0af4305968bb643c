package org.earshot.recipes.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.corpora.corpus.Part;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.AudioReader;
import org.earshot.recipes.Needs;
import org.earshot.recipes.Whistles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoundTest {
    private static final Audio SPEECH = Whistles.say(Whistles.WORDS, 1);

    private static Audio signal(int length, IntToDoubleFunction sample) {
        float[] samples = new float[length];
        IntStream.range(0, length).forEach(n -> samples[n] = (float) sample.applyAsDouble(n));
        return new Audio(samples, 8000);
    }

    private static Audio tone(double hertz, int length) {
        return signal(length, n -> 1000 * Math.sin(2 * Math.PI * hertz * n / 8000));
    }

    private static double decibels(Audio one, Audio other) {
        return 20 * Math.log10(one.rms() / other.rms());
    }

    @Test
    void theActiveLevelEqualsThatOfTheItuMeter() {
        ActiveLevel level =
                ActiveLevel.of(AudioReader.DEFAULT.read(Needs.reference().resolve("methods/quiet.wav")));
        assertThat(level.decibels()).isCloseTo(-22.61, within(0.1));
        assertThat(level.activity()).isCloseTo(0.496, within(0.01));
    }

    @Test
    void silenceDoesNotLowerTheActiveLevel() {
        Audio tone = tone(440, 80_000);
        ActiveLevel level = ActiveLevel.of(tone.slice(0, 240_000));
        assertThat(level.rms()).isCloseTo(tone.rms(), withinPercentage(2));
        assertThat(level.activity()).isCloseTo(1 / 3.0, within(0.02));
    }

    @ParameterizedTest
    @EnumSource(Weighting.class)
    void theSnrThatIsAskedForIsReached(Weighting weighting) {
        Noise car = new Noise("car", List.of(GeneratedSound.SYNTHETIC_CAR.at(8000)));
        Mix mix = Mix.of(SPEECH, car, -5, weighting, new Random(1));
        Audio added = signal(SPEECH.length(), n -> mix.noise().samples()[n]);
        assertThat(20
                        * Math.log10(ActiveLevel.of(weighting.apply(SPEECH)).rms()
                                / weighting.apply(added).rms()))
                .isCloseTo(-5, within(0.01));
        assertThat(mix.sum().samples()[99]).isEqualTo(SPEECH.samples()[99] + added.samples()[99]);
    }

    @ParameterizedTest
    @CsvSource({"A, 100, -19.1", "A, 1000, 0", "A, 2000, 1.2", "TELEPHONE, 1000, 0"})
    void weightingsFollowTheirCurves(Weighting weighting, double hertz, double gainDb) {
        Audio tone = tone(hertz, 40_000);
        assertThat(decibels(weighting.apply(tone), tone)).isCloseTo(gainDb, within(0.1));
    }

    @Test
    void aShortNoiseLoopsWithoutAClick() {
        // A quarter of a period is left over, so a plain loop would jump by the whole amplitude.
        float[] looped = new Noise("hum", List.of(tone(50, 1640)))
                .excerpt(9000, new Random(1))
                .samples();
        assertThat(IntStream.range(1, looped.length)
                        .mapToDouble(n -> Math.abs(looped[n] - looped[n - 1]))
                        .max()
                        .orElseThrow())
                .isLessThan(70);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void thePartsOfANoiseShareNoSample(int files) {
        List<Audio> ramps = IntStream.range(0, files)
                .mapToObj(file -> signal(30_000, n -> file * 30_000 + n))
                .toList();
        List<DoubleSummaryStatistics> ranges = Stream.of(Part.values())
                .map(part -> Noise.partOf("ramp", ramps, part))
                .map(noise -> IntStream.range(0, 500)
                        .mapToDouble(i -> noise.excerpt(2, Seeds.random(i)).samples()[0])
                        .summaryStatistics())
                .toList();

        assertThat(ranges.get(0).getMax()).isLessThan(ranges.get(1).getMin());
        assertThat(ranges.get(1).getMax()).isLessThan(ranges.get(2).getMin());
    }

    @Test
    void aSilentNoiseIsAnError() {
        assertThatThrownBy(() -> new Noise("quiet.wav", List.of(signal(800, n -> 0))))
                .hasMessageContaining("quiet.wav: the noise is silent");
    }

    @Test
    void aRoomKeepsTheTimingTheLevelAndTheTail() {
        Room room = new Room("echo", signal(5000, n -> n == 300 ? 1 : n == 2700 ? 0.5 : 0));
        Audio heard = room.apply(SPEECH);
        assertThat(heard.length()).isEqualTo(SPEECH.length() + 8 + 2400);
        assertThat(ActiveLevel.of(heard).rms()).isCloseTo(ActiveLevel.of(SPEECH).rms(), withinPercentage(1));
        float[] padded = SPEECH.slice(0, heard.length()).samples();
        Audio direct = signal(heard.length(), n -> (n < 8 ? 0 : padded[n - 8]) + (n < 2408 ? 0 : padded[n - 2408] / 2));
        assertThat(heard.samples())
                .containsExactly(direct.scaled(heard.rms() / direct.rms()).samples(), within(0.05f));
    }
}
