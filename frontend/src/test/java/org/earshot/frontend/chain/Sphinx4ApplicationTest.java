package org.earshot.frontend.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.earshot.frontend.TestData.assertClose;
import static org.earshot.frontend.TestData.features;

import edu.cmu.sphinx.frontend.Data;
import edu.cmu.sphinx.frontend.DataBlocker;
import edu.cmu.sphinx.frontend.DataProcessor;
import edu.cmu.sphinx.frontend.DoubleData;
import edu.cmu.sphinx.frontend.FrontEnd;
import edu.cmu.sphinx.frontend.Signal;
import edu.cmu.sphinx.frontend.endpoint.SpeechClassifier;
import edu.cmu.sphinx.frontend.endpoint.SpeechMarker;
import edu.cmu.sphinx.frontend.feature.DeltasFeatureExtractor;
import edu.cmu.sphinx.frontend.transform.DiscreteFourierTransform;
import edu.cmu.sphinx.frontend.util.StreamDataSource;
import edu.cmu.sphinx.frontend.window.RaisedCosineWindower;
import edu.cmu.sphinx.util.props.ConfigurationManager;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.frontend.TestData;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.WavWriter;
import org.earshot.frontend.cepstrum.CosineTransform;
import org.earshot.frontend.cepstrum.LinearPredictionCepstrum;
import org.earshot.frontend.dynamics.Deltas;
import org.earshot.frontend.dynamics.LinearDelta;
import org.earshot.frontend.energy.EnergyRangeNormalisation;
import org.earshot.frontend.energy.GainControlEnergy;
import org.earshot.frontend.energy.LogEnergy;
import org.earshot.frontend.energy.RangeStretch;
import org.earshot.frontend.energy.SubbandEnergy;
import org.earshot.frontend.enhancement.Estimator;
import org.earshot.frontend.enhancement.MmseEnhancement;
import org.earshot.frontend.enhancement.Smoothing;
import org.earshot.frontend.moment.SubbandMoments;
import org.earshot.frontend.noise.NoiseStage;
import org.earshot.frontend.normalisation.FrameCentring;
import org.earshot.frontend.normalisation.HistogramEqualisation;
import org.earshot.frontend.normalisation.MeanNormalisation;
import org.earshot.frontend.normalisation.MeanVarianceNormalisation;
import org.earshot.frontend.spectrum.Floor;
import org.earshot.frontend.spectrum.Framer;
import org.earshot.frontend.spectrum.HammingWindow;
import org.earshot.frontend.spectrum.Logarithm;
import org.earshot.frontend.spectrum.MelFilterBank;
import org.earshot.frontend.spectrum.PreEmphasis;
import org.earshot.frontend.spectrum.Spectrum;
import org.earshot.frontend.stage.Branches;
import org.earshot.frontend.stage.Stage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The stages as someone uses them who has Sphinx4 and the frontend jar, and nothing else of ours. */
class Sphinx4ApplicationTest {
    private static final int RATE = 8000;

    static Set<String> builtIns() {
        return FrontEndSpec.builtIns().keySet();
    }

    static Stream<String> ownChains() {
        return builtIns().stream().filter(name -> !name.startsWith("sphinx4-"));
    }

    static Stream<String> streamingChains() {
        return ownChains()
                .filter(name ->
                        FrontEndProfile.of(FrontEndSpec.named(name), RATE).streams());
    }

    /** Three buzzes with pauses between, as Sphinx4's source and endpointer deliver them. */
    private static List<Data> endpointed(int leaderMs) {
        Random random = new Random(1);
        Audio audio = TestData.audio(
                RATE, 5 * RATE, i -> 20 * random.nextGaussian() + (i % 12000 > 7000 ? 150 * (i % 60 - 30) : 0));
        byte[] wav = WavWriter.pcm16(audio);
        StreamDataSource source = new StreamDataSource(RATE, 320, 16, false, true);
        source.setInputStream(new ByteArrayInputStream(wav, 44, wav.length - 44));
        return Flow.drain(new FrontEnd(List.of(
                source,
                new DataBlocker(10),
                new SpeechClassifier(10, 0.003, 13, 0),
                new SpeechMarker(200, 200, leaderMs))));
    }

    private static Audio samplesOf(List<Data> blocks) {
        double[] samples = blocks.stream()
                .flatMapToDouble(block -> Arrays.stream(((DoubleData) block).getValues()))
                .toArray();
        return TestData.audio(RATE, samples.length, i -> samples[i]);
    }

    private static List<Data> through(DataProcessor chain, List<Data> input) {
        chain.setPredecessor(Flow.source(input.iterator()));
        chain.initialize();
        return Flow.drain(chain);
    }

    @ParameterizedTest
    @MethodSource("builtIns")
    void aPlainConfigurationManagerLoadsThePrintedXml(String name, @TempDir Path folder) throws IOException {
        Path xml = Files.writeString(
                folder.resolve("copy.xml"), FrontEndSpec.named(name).toXml());
        FrontEnd chain = new ConfigurationManager(xml.toUri().toURL()).lookup("frontEnd");
        Audio audio = TestData.bursts(RATE, 1, 1);
        chain.setDataSource(new AudioSource(audio, 1600));

        assertClose(Flow.frames(Flow.drain(chain)), features(name, audio), 0);
    }

    @ParameterizedTest
    @MethodSource("ownChains")
    @Tag("slow")
    void eachSegmentOfAStreamIsAnUtteranceOfItsOwn(String name) {
        List<Data> input = endpointed(200);
        List<Data> output = through(FrontEndSpec.named(name).newChain(), input);

        assertThat(Flow.signals(output)).containsExactlyElementsOf(Flow.signals(input));
        assertThat(Flow.segments(output)).hasSize(3);
        for (int i = 0; i < 3; i++) {
            assertClose(
                    Flow.frames(Flow.segments(output).get(i)),
                    features(name, samplesOf(Flow.segments(input).get(i))),
                    0);
        }
    }

    @Test
    void theEndpointersShortLeadInDrawsAWarningThatNamesTheCure() {
        assertThat(warnings(50, "lead-in"))
                .hasSize(3)
                .allMatch(text -> text.contains("noiseFrom") && text.contains("speechLeader"));
        assertThat(warnings(50, "quietest")).isEmpty();
        assertThat(warnings(200, "lead-in")).isEmpty();
    }

    private static List<String> warnings(int leaderMs, String noiseFrom) {
        List<String> warnings = new ArrayList<>();
        MmseEnhancement mmse = new MmseEnhancement();
        mmse.set(NoiseStage.NOISE_FROM, noiseFrom);
        mmse.onWarning(warnings::add);
        through(new FrontEnd(List.of(new Framer(), new HammingWindow(), new Spectrum(), mmse)), endpointed(leaderMs));
        return warnings;
    }

    static Stream<Stage> frameStages() {
        return Stream.of(
                new PreEmphasis(0.9),
                new HammingWindow(0.5),
                new Spectrum(true),
                new MelFilterBank(20, 100, 0, 1),
                new Logarithm(1),
                new Floor(1),
                new CosineTransform(12, 22, true),
                new LinearPredictionCepstrum(10, 14, 0),
                new LogEnergy(1),
                new SubbandEnergy(5),
                new RangeStretch(1),
                new GainControlEnergy(5),
                new EnergyRangeNormalisation(15),
                new MmseEnhancement(Estimator.LINEAR, 1, 1),
                new Smoothing(2, 1, 0.4),
                new SubbandMoments(1, 8, 1),
                new Deltas(1, 3),
                new LinearDelta(2, true),
                new FrameCentring(),
                new MeanNormalisation(),
                new MeanVarianceNormalisation(1e-6),
                new HistogramEqualisation());
    }

    @ParameterizedTest
    @MethodSource("frameStages")
    void aStageMadeInCodeStandsBetweenStockStages(Stage stage) {
        List<Data> spectra = through(
                new FrontEnd(List.of(new RaisedCosineWindower(0.46, 25, 10), new DiscreteFourierTransform(-1, false))),
                endpointed(200));
        List<Data> output = through(new FrontEnd(List.of(stage, new DeltasFeatureExtractor(3))), spectra);

        assertThat(Flow.signals(output)).containsExactlyElementsOf(Flow.signals(spectra));
        assertThat(Flow.frames(output))
                .hasNumberOfRows(Flow.frames(through(new DeltasFeatureExtractor(3), spectra)).length);
    }

    @ParameterizedTest
    @MethodSource("streamingChains")
    @Tag("slow")
    void aStreamingChainNeverFallsFurtherBehind(String name) {
        Random random = new Random(2);
        AtomicInteger taken = new AtomicInteger();
        DataProcessor chain = FrontEndSpec.named(name).newChain();
        chain.setPredecessor(Flow.source(Stream.generate(() ->
                        new DoubleData(random.doubles(80, -999, 999).toArray(), RATE, 80L * taken.getAndIncrement()))
                .iterator()));

        for (int frame = 0; frame < 2000; frame++) {
            assertThat(chain.getData()).isInstanceOf(DoubleData.class);
            assertThat(taken.get() - frame).isLessThan(name.equals("robust-2-live") ? 30 : 25);
        }
    }

    @Test
    void aSignalOfAnotherKindKeepsItsPlaceAmongTheFrames() {
        Signal mark = new Signal(0) {};
        List<Data> input = new ArrayList<>();
        IntStream.range(0, 9).forEach(t -> input.add(new DoubleData(new double[] {t}, RATE, 80L * t)));
        input.add(4, mark);

        assertThat(through(new Branches(List.of(new Deltas(), new MeanNormalisation())), input))
                .hasSize(10)
                .element(4)
                .isSameAs(mark);
    }
}
