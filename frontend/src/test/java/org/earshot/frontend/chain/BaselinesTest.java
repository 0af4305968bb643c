package org.earshot.frontend.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.earshot.frontend.TestData;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.auditory.ChannelEnergyNormalisation;
import org.earshot.frontend.auditory.MediumTimeSuppression;
import org.earshot.frontend.auditory.RastaFilter;
import org.earshot.frontend.spectrum.FrequencyScale;
import org.earshot.frontend.spectrum.GammatoneFilterBank;
import org.earshot.frontend.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The baselines, against values that follow from their papers' equations. */
class BaselinesTest {
    private static FrontEndSpec upTo(String name, String last) {
        List<String> stages = FrontEndSpec.named(name).pipeline();
        return FrontEndSpec.named(name)
                .with("frontEnd.pipeline", String.join(",", stages.subList(0, stages.indexOf(last) + 1)));
    }

    /** One stage's output for frames of one value. */
    private static double[] through(Stage stage, double... track) {
        float[][] frames = Flow.through(
                stage,
                Arrays.stream(track).mapToObj(value -> new double[] {value}).toArray(double[][]::new));
        return Stream.of(frames).mapToDouble(frame -> frame[0]).toArray();
    }

    @Test
    void fbankIgnoresAnOffsetAndFollowsThePower() {
        Audio audio = TestData.bursts(16000, 0.5, 1);
        float[][] plain = TestData.features("fbank", audio);
        float[][] changed =
                TestData.features("fbank", TestData.audio(16000, audio.length(), i -> 2 * audio.samples()[i] + 500));

        assertThat(plain[0]).hasSize(23);
        for (int t = 0; t < plain.length; t++) {
            for (int i = 0; i < 23; i++) {
                assertThat(changed[t][i] - plain[t][i]).isCloseTo((float) Math.log(4), within(1e-3f));
            }
        }
    }

    @Test
    void aGammatoneFilterIsOneErbWide() {
        double[][] tones = new double[2049][2049];
        IntStream.range(0, tones.length).forEach(bin -> tones[bin][bin] = 1);
        GammatoneFilterBank bank = new GammatoneFilterBank();
        bank.set(GammatoneFilterBank.LOW_HZ, 1000);
        bank.set(GammatoneFilterBank.UNIT_AREA, false);

        double[] response = Stream.of(Flow.through(bank, tones))
                .mapToDouble(frame -> frame[0])
                .toArray();

        double binHz = 4000.0 / 2048;
        assertThat(response[512]).isCloseTo(1, within(1e-6));
        assertThat(StatUtils.sum(response) * binHz).isCloseTo(24.7 * (4.37 + 1), within(0.2));
    }

    @Test
    void rastaHasThePapersImpulseResponse() {
        assertThat(through(new RastaFilter(), 0, 0, 0, 10, 0, 0, 0, 0))
                .containsExactly(
                        new double[] {0, 2, 2.96, 2.9008, 1.84278, -0.19407, -0.19019, -0.18639}, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rasta-plp", "pncc"})
    void theLevelDropsOut(String name) {
        Audio audio = TestData.bursts(8000, 1, 2);

        TestData.assertClose(TestData.features(name, audio.scaled(7)), TestData.features(name, audio), 1e-3);
    }

    @Test
    void perceptualPredictionPutsItsPeakAtATone() {
        Random random = new Random(1);
        Audio tone = TestData.audio(
                8000, 400, i -> 9000 * Math.sin(2 * Math.PI * 1000 * i / 8000) + 30 * random.nextGaussian());
        FrontEndSpec plp = FrontEndSpec.named("rasta-plp")
                .with("plp.lifter", "0")
                .with("frontEnd.pipeline", "frames,window,spectrum,bark,log,plp");
        float[] cepstra = TestData.features(plp, tone)[0];

        int peak = IntStream.rangeClosed(0, 100)
                .boxed()
                .max(Comparator.comparingDouble(place -> IntStream.range(0, 12)
                        .mapToDouble(n -> cepstra[n] * Math.cos(Math.PI * (n + 1) * place / 100))
                        .sum()))
                .orElseThrow();

        // A tone spreads further up the bands than down.
        assertThat(peak / 100.0 * FrequencyScale.BARK.of(4000) - FrequencyScale.BARK.of(1000))
                .isBetween(-0.2, 0.6);
    }

    @Test
    void pcenFollowsItsEquation() {
        double unit = 0x1p-32;

        assertThat(through(new ChannelEnergyNormalisation(), 100 * unit, 500 * unit, 0))
                .containsExactly(
                        new double[] {
                            Math.sqrt(Math.pow(100, 0.02) + 2) - Math.sqrt(2),
                            Math.sqrt(500 / Math.pow(110, 0.98) + 2) - Math.sqrt(2),
                            0
                        },
                        within(1e-6));
    }

    @Test
    void pnccKeepsAnOnsetAndMasksWhatFollowsIt() {
        MediumTimeSuppression suppression = new MediumTimeSuppression();
        suppression.set(MediumTimeSuppression.TIME_REACH, 0);

        // The noise starts at 9 and rises to 9.991 at the onset; the floor starts at 0.9.
        double[] left = through(suppression, 10, 1000, 300, 5);

        assertThat(left).containsExactly(new double[] {0.9, 990.009, 198.0018, 1.08847}, within(1e-3));
    }

    @Test
    void gfccTakesTheCubeRootOfAmplitude() {
        Audio audio = TestData.bursts(8000, 0.5, 3);
        float[][] doubled = TestData.features(upTo("gfcc", "root"), audio);
        Stream.of(doubled).forEach(frame -> IntStream.range(0, frame.length).forEach(i -> frame[i] *= 2));

        TestData.assertClose(TestData.features(upTo("gfcc", "root"), audio.scaled(8)), doubled, 1e-3);
    }
}
