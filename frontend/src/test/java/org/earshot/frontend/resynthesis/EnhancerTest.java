package org.earshot.frontend.resynthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.chain.FeatureExtractor;
import org.earshot.frontend.chain.FrontEndSpec;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnhancerTest {
    private static Audio noise(int length, int rate, double level) {
        Random random = new Random(length);
        float[] samples = new float[length];
        for (int n = 0; n < length; n++) {
            samples[n] = (float) (level * random.nextGaussian());
        }
        return new Audio(samples, rate);
    }

    /** Two seconds, with two bursts of a gliding tone and its overtones. */
    private static Audio voice(int rate) {
        float[] samples = new float[2 * rate];
        for (int n = 0; n < samples.length; n++) {
            double time = (double) n / rate;
            double loudness = time % 1 > 0.6 && time % 1 < 0.9 ? Math.sin(Math.PI * (time % 1 - 0.6) / 0.3) : 0;
            for (int harmonic = 1; harmonic <= 4; harmonic++) {
                samples[n] += (float) (2000 * loudness * Math.sin(2 * Math.PI * harmonic * (200 + 20 * time) * time));
            }
        }
        return new Audio(samples, rate);
    }

    private static Audio sum(Audio first, double weight, Audio second) {
        float[] samples = first.samples().clone();
        for (int n = 0; n < samples.length; n++) {
            samples[n] += (float) (weight * second.samples()[n]);
        }
        return new Audio(samples, first.sampleRate());
    }

    /** Whatever the level, since an enhancer may also turn the speech down. */
    private static double snrDb(Audio audio, Audio clean) {
        double gain = IntStream.range(0, clean.length())
                        .mapToDouble(n -> audio.samples()[n] * clean.samples()[n])
                        .sum()
                / clean.energy();
        return 10
                * Math.log10(
                        gain * gain * clean.energy() / sum(audio, -gain, clean).energy());
    }

    private static Audio enhance(String name, Audio audio) {
        return Enhancer.of(FrontEndSpec.named(name)).enhance(audio, warning -> {});
    }

    @ParameterizedTest
    @CsvSource({
        "8000, 8000, 0.46",
        "16000, 4321, 0.46",
        "22050, 5000, 0.5",
        "44100, 9001, 0",
        "8000, 1, 0.46",
        "8000, 70, 0.5"
    })
    void withAGainOfOneTheInputComesBack(int rate, int length, String windowAlpha) {
        FrontEndSpec unchanged = FrontEndSpec.named("log-mmse-smooth")
                .with("frontEnd.pipeline", "frames,emphasis,window,spectrum,smoothing,statics")
                .with("window.alpha", windowAlpha)
                .with("smoothing.timeReach", "0")
                .with("smoothing.frequencyReach", "0");
        Audio input = noise(length, rate, 5000);

        Audio output = Enhancer.of(unchanged).enhance(input, warning -> {});

        assertThat(output.samples()).containsExactly(input.samples(), within(0.1f));
    }

    @ParameterizedTest
    @CsvSource({
        "log-mmse, 8000",
        "lin-mmse, 16000",
        "lsa, 44100",
        "log-mmse-smooth, 16000",
        "etsi-afe, 8000",
        "etsi-afe, 16000",
        "etsi-afe, 22050"
    })
    @Tag("slow")
    void noiseFallsAndTheSpeechIsNotDelayed(String name, int rate) {
        Audio clean = voice(rate);
        Audio noise = noise(clean.length(), rate, 500);

        Audio enhanced = enhance(name, sum(clean, 1, noise));

        assertThat(enhanced.length()).isEqualTo(clean.length());
        assertThat(enhanced.slice(rate * 11 / 10, rate * 15 / 10).rms()).isLessThan(noise.rms() / 2);
        int bestLag = IntStream.rangeClosed(-rate / 20, rate / 20)
                .boxed()
                .max(Comparator.comparingDouble(lag -> IntStream.range(rate * 16 / 10, rate * 19 / 10)
                        .mapToDouble(n -> clean.samples()[n] * enhanced.samples()[n + lag])
                        .sum()))
                .orElseThrow();
        assertThat(bestLag).isZero();
        assertThat(snrDb(enhanced, clean)).isGreaterThan(snrDb(sum(clean, 1, noise), clean) + 1);
    }

    @Test
    void etsisGainsGiveWhatItsFiltersGiveInTheTimeDomain() {
        Audio noisy = sum(voice(8000), 1, noise(16000, 8000, 500));
        FrontEndSpec terminal = FrontEndSpec.named("etsi-afe")
                .with("frontEnd.pipeline", "terminal")
                .with("terminal.output", "frames");
        float[][] frames = new FeatureExtractor(terminal).extract(noisy).frames();

        Audio enhanced = enhance("etsi-afe", noisy);

        // The standard also weights the waveform by 0.8 or 1.2, so the levels agree only within that.
        double[] theirs = Stream.of(frames)
                .mapToDouble(frame -> Math.log(new Audio(frame, 8000).rms()))
                .toArray();
        double[] ours = IntStream.range(0, frames.length)
                .mapToDouble(t -> Math.log(enhanced.slice(80 * t, 80 * t + 200).rms()))
                .toArray();
        assertThat(new PearsonsCorrelation().correlation(theirs, ours)).isGreaterThan(0.99);
        assertThat(StatUtils.meanDifference(theirs, ours)).isBetween(Math.log(0.8), Math.log(1.2));
    }

    @Test
    void etsiKeepsTheBandAboveFourKilohertz() {
        Audio hiss = noise(32000, 16000, 5000);
        Arrays.fill(hiss.samples(), 0, 24000, 0);
        Audio loud = sum(hiss, 1, noise(32000, 16000, 10));

        assertThat(sum(enhance("etsi-afe", loud), -1, loud).energy()).isLessThan(loud.energy() / 50);
    }

    @Test
    void silenceAndTinyRecordingsKeepTheirLength() {
        assertThat(Enhancer.builtIns())
                .containsExactly("log-mmse", "lin-mmse", "log-mmse-smooth", "lsa", "etsi-afe", "learned-mask");
        for (String name : Enhancer.builtIns()) {
            for (int length : new int[] {0, 1, 2, 81, 3000}) {
                assertThat(enhance(name, new Audio(new float[length], 11025)).samples())
                        .containsExactly(new float[length], within(0f));
                assertThat(enhance(name, noise(length, 16000, 100)).samples()).hasSize(length);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "mfcc, no stage of it enhances",
        "stacked, its stage 'subband'",
        "robust, its stage 'subband'",
        "robust-live, its stage"
    })
    void aFrontEndThatWorksOnFeaturesIsRefusedWithTheReason(String name, String reason) {
        assertThatThrownBy(() -> Enhancer.of(FrontEndSpec.named(name)))
                .hasMessageContainingAll(name + " gives features and no audio", reason);
    }
}
