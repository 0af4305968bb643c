package org.earshot.frontend.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.earshot.frontend.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplerTest {
    @ParameterizedTest
    @CsvSource({"44100, 8000", "8000, 11025", "48000, 16000", "8000, 16000"})
    void aToneInThePassBandKeepsItsLevelAndPhase(int from, int to) {
        Audio expected = TestData.tone(to, 3400, 1);
        Audio actual = TestData.tone(from, 3400, 1).resampled(to);
        assertThat(actual.length()).isEqualTo(to);
        assertThat(actual.slice(500, to - 500).samples())
                .containsExactly(expected.slice(500, to - 500).samples(), within(2f));
    }

    @ParameterizedTest
    @ValueSource(doubles = {4010, 5000, 12000})
    void aToneAboveTheNewNyquistFrequencyIs80DbDown(double hertz) {
        Audio tone = TestData.tone(44100, hertz, 1);
        assertThat(tone.resampled(8000).slice(500, 7500).rms()).isLessThan(1e-4 * tone.rms());
    }

    @Test
    void aStreamGivesTheSameSamples() {
        Audio sound = TestData.bursts(22050, 0.5, 1);
        List<Double> streamed = new ArrayList<>();
        Resampler.Conversion conversion = Resampler.between(22050, 8000).stream(streamed::add);
        for (float sample : sound.samples()) {
            conversion.accept(sample);
        }
        conversion.finish();
        assertThat(TestData.audio(8000, streamed.size(), streamed::get).samples())
                .isEqualTo(sound.resampled(8000).samples());
    }
}
