package org.earshot.frontend.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.earshot.frontend.TestData.assertClose;
import static org.earshot.frontend.TestData.features;
import static org.earshot.frontend.chain.Flow.through;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.earshot.frontend.TestData;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.cepstrum.LinearPredictionCepstrum;
import org.earshot.frontend.dynamics.LinearDelta;
import org.earshot.frontend.energy.EnergyRangeNormalisation;
import org.earshot.frontend.energy.RangeStretch;
import org.earshot.frontend.enhancement.Smoothing;
import org.earshot.frontend.etsi.ServerFeatures;
import org.earshot.frontend.noise.NoiseStage;
import org.earshot.frontend.normalisation.HistogramEqualisation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each method does the thing that it was invented for. */
class DefiningPropertiesTest {
    private static final Audio SPEECH = TestData.bursts(8000, 2, 1);
    private static final int ENERGY = 12;

    // The second buzz, and the pause before it.
    private static final int LOUD = 88;
    private static final int QUIET = 65;

    private static double[] track(float[][] frames, int index) {
        return Arrays.stream(frames).mapToDouble(frame -> frame[index]).toArray();
    }

    private static double energyRange(String frontEnd, Audio audio) {
        double[] energy = track(features(frontEnd, audio), ENERGY);
        return StatUtils.mean(energy, LOUD - 3, 7) - StatUtils.mean(energy, QUIET - 5, 11);
    }

    private static Audio plus(Audio audio, IntToDoubleFunction noise) {
        return TestData.audio(8000, audio.length(), i -> audio.samples()[i] + noise.applyAsDouble(i));
    }

    private static double[][] column(double... values) {
        return Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
    }

    @Test
    void subbandEnergyKeepsItsRangeUnderAHumThatFlattensLogEnergy() {
        Audio hummed = plus(SPEECH, i -> 8000 * Math.sin(2 * Math.PI * 100 * i / 8000));

        assertThat(energyRange("mfcc", hummed)).isLessThan(0.1 * energyRange("mfcc", SPEECH));
        assertThat(energyRange("subband-energy", hummed)).isGreaterThan(0.8 * energyRange("subband-energy", SPEECH));
    }

    @Test
    void stretchingSendsNoiseToZeroAndKeepsThePeak() {
        RangeStretch stretch = new RangeStretch();
        stretch.set(NoiseStage.NOISE_FRAMES, 2);

        assertThat(track(through(stretch, column(3, 5, 6, 8, 2)), 0)).containsExactly(0, 1.25, 3, 8, 0);
    }

    @Test
    void contrastStretchingEmptiesTheCepstraOfPauses() {
        assertThat(Math.abs(features("contrast", SPEECH)[QUIET][0]))
                .isLessThan(0.1f * Math.abs(features("mfcc", SPEECH)[QUIET][0]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"log-mmse", "lin-mmse", "lsa", "log-mmse-smooth"})
    void enhancementLowersNoiseAndLeavesLoudSpeech(String name) {
        float[][] plain = features("mfcc-spectral-energy", SPEECH);
        float[][] enhanced = features(name, SPEECH);

        assertThat(enhanced[QUIET][ENERGY]).isLessThan(plain[QUIET][ENERGY] - 2);
        assertThat(enhanced[LOUD][ENERGY]).isCloseTo(plain[LOUD][ENERGY], within(0.4f));
    }

    @Test
    void theNoiseEstimateFollowsNoiseThatFades() {
        Random random = new Random(1);
        Audio fading = TestData.audio(8000, 40_000, i -> (i < 2000 ? 1000 : 100) * random.nextGaussian());
        Audio steady = TestData.audio(8000, 40_000, i -> fading.samples()[i] / (i < 2000 ? 10 : 1));
        float expected = features("lsa", steady)[490][ENERGY];

        assertThat(features("lsa", fading)[490][ENERGY]).isCloseTo(expected, within(0.2f));
        assertThat(features(FrontEndSpec.named("lsa").with("mmse.noiseMemory", "1"), fading)[490][ENERGY])
                .isGreaterThan(expected + 1);
    }

    @Test
    void smoothingSpreadsAnImpulseByHalvingWeights() {
        double[] silent = new double[5];
        float[][] spread = through(new Smoothing(), silent, new double[] {0, 0, 24, 0, 0}, silent);

        assertClose(spread, new float[][] {{0.5f, 1, 3, 1, 0.5f}, {1, 2, 6, 2, 1}, {0.5f, 1, 3, 1, 0.5f}}, 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"agc, 12", "envelope-agc, 16"})
    void gainControlledEnergyOfLoudSpeechIgnoresTheGain(String name, int energy) {
        float[][] loud = features(name, SPEECH);
        float[][] soft = features(name, SPEECH.scaled(0.25));

        for (int t = LOUD - 4; t < LOUD + 4; t++) {
            assertThat(soft[t][energy]).isCloseTo(loud[t][energy], within(1e-3f));
        }
        assertThat(loud[QUIET][energy]).isLessThan(loud[LOUD][energy] - 5);
    }

    @Test
    void rangeNormalisationRaisesTheMinimumToItsTargetAndNoOther() {
        assertThat(track(through(new EnergyRangeNormalisation(), column(3, 10, 17)), 0))
                .containsExactly(10, 13.5, 17);
        assertThat(track(through(new EnergyRangeNormalisation(), column(11, 12, 17)), 0))
                .containsExactly(11, 12, 17);
    }

    @Test
    void theEnvelopeSumsToZero() {
        float[] frame = features("envelope", SPEECH)[LOUD];

        assertThat(frame).hasSize(34);
        assertThat(IntStream.range(0, 16).mapToDouble(i -> frame[i]).sum()).isCloseTo(0, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"linear, rectangular", "linear, triangular", "mel, gaussian", "mel, rectangular", "bark, triangular"})
    void momentsIgnoreTheGainAndFindATone(String scale, String shape) {
        FrontEndSpec spec = FrontEndSpec.named("nssm")
                .with("moments.scale", scale)
                .with("moments.shape", shape)
                .with("streams.branches", "spectral");
        float[] centroids = features(
                spec.with("moments.order", "1").with("moments.dynamics", "0"), TestData.tone(8000, 1000, 0.1))[3];

        assertClose(features(spec, SPEECH.scaled(8)), features(spec, SPEECH), 1e-5);
        assertThat(IntStream.range(0, 12).filter(i -> Math.abs(centroids[i] - Math.PI / 4) < 0.015))
                .hasSizeBetween(2, 5);
    }

    @Test
    void linearPredictionFindsTheCepstrumOfAKnownPole() {
        double[] response = IntStream.range(0, 400)
                .mapToDouble(n -> 1000 * Math.pow(0.8, n))
                .toArray();
        float[] cepstrum = through(new LinearPredictionCepstrum(4, 8, 0), response)[0];

        for (int n = 1; n <= 8; n++) {
            assertThat((double) cepstrum[n - 1]).isCloseTo(Math.pow(0.8, n) / n, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, utterance, mean", "2, utterance, max", "1, running, sum", "2, running, mean"})
    void linearDeltasIgnoreAGainInEachChannel(int order, String mean, String divisor) {
        LinearDelta delta = new LinearDelta(order, false);
        delta.set(LinearDelta.MEAN, mean);
        delta.set(LinearDelta.DIVISOR, divisor);
        Random random = new Random(1);
        double[][] channels = Stream.generate(() -> random.doubles(3, 1, 100).toArray())
                .limit(40)
                .toArray(double[][]::new);
        double[][] coloured = Arrays.stream(channels)
                .map(frame -> MathArrays.ebeMultiply(frame, new double[] {0.1, 7, 300}))
                .toArray(double[][]::new);
        float[][] plain = through(delta, channels);

        assertClose(through(delta, coloured), plain, 1e-6);
        assertThat(StatUtils.max(track(plain, 0))).isGreaterThan(0.02);
    }

    @Test
    void aDecayingTailFadesFromLinearDeltasWhileFusedOnesFollowItsStrongPart() {
        double[][] tail = column(IntStream.range(0, 200)
                .mapToDouble(t -> 1e6 * Math.exp(-0.05 * t))
                .toArray());
        LinearDelta fused = new LinearDelta();
        fused.set(LinearDelta.DIVISOR, "max");

        assertThat(through(new LinearDelta(), tail)[150][0]).isCloseTo(0, within(1e-3f));
        assertThat(through(fused, tail)[10][0]).isCloseTo(-0.05f, within(1e-3f));
    }

    @Test
    void aRunningMeanLetsLinearDeltasStream() {
        FrontEndSpec running = FrontEndSpec.named("mfcc-linear-delta").with("delta.mean", "running");

        assertThat(FrontEndProfile.of(running, 8000).delay()).isEqualTo("20 ms delay");
    }

    @Test
    void normalisersGiveTheirMeanSpreadAndRanks() {
        assertClose(features("cmn", SPEECH.scaled(4)), features("cmn", SPEECH), 1e-4);
        double[] standard = track(features("mvn", SPEECH), 20);
        assertThat(StatUtils.mean(standard)).isCloseTo(0, within(1e-6));
        assertThat(StatUtils.populationVariance(standard)).isCloseTo(1, within(1e-6));
        assertThat(track(through(new HistogramEqualisation(), column(9, 2, 2, -5)), 0))
                .containsExactly(new double[] {1.150349, 0, 0, -1.150349}, within(1e-6));
    }

    @Test
    void theAdvancedFrontEndLowersNoiseAndCountsItsFramesInBlocks() {
        FrontEndSpec terminal = FrontEndSpec.named("etsi-afe").with("frontEnd.pipeline", "terminal");
        float[][] frames = features(terminal, SPEECH);
        float[][] delayed =
                features(terminal, TestData.audio(8000, 16_160, i -> i < 160 ? 0 : SPEECH.samples()[i - 160]));

        assertThat(frames).hasDimensions(200 - 6, 14);
        assertThat(frames[QUIET + 5][13]).isLessThan(features("mfcc", SPEECH)[QUIET + 5][ENERGY] - 2);
        assertThat(delayed[1]).containsOnly(0);
        assertClose(Arrays.copyOfRange(delayed, 2, delayed.length), frames, 0);
    }

    @Test
    void theServerSideMeasuresSlopeAndCurvature() {
        double[][] parabola = IntStream.rangeClosed(-4, 4)
                .mapToObj(t -> Arrays.copyOf(new double[] {t, t * t}, 14))
                .toArray(double[][]::new);
        float[] middle = through(new ServerFeatures(), parabola)[4];

        assertThat(new float[] {middle[13], middle[14], middle[26], middle[27]})
                .containsExactly(new float[] {15, 0, 0, 33}, within(1e-5f));
    }
}
