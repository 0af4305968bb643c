package org.earshot.recognizer.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.corpora.transcript.PronouncingDictionary;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.recognizer.Toys;
import org.earshot.recognizer.export.Sphinx4Export;
import org.earshot.recognizer.neural.NetworkDescription;
import org.earshot.recognizer.search.Decoder;
import org.earshot.recognizer.search.Hypothesis;
import org.earshot.recognizer.search.SearchSettings;
import org.earshot.recognizer.training.Example;
import org.earshot.recognizer.training.ModelDescription;
import org.earshot.recognizer.training.Step;
import org.earshot.recognizer.training.Topology;
import org.earshot.recognizer.training.TrainingListener;
import org.earshot.recognizer.transform.Affine;
import org.earshot.recognizer.transform.FeatureTransform;
import org.earshot.recognizer.transform.Splicing;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models with transforms and networks, from training to the file and back. */
class AdaptedModelTest {
    private static final List<String> WORDS = List.of("ab", "cd", "eb", "fa");
    private static final NetworkDescription NETWORK = new NetworkDescription(1, 1, 32, 10, 0.02, 0, 1);

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    /** Each speaker mixes and shifts the values in their own way. */
    private static List<Example> speakers(int first, int count, int utterances) {
        List<Example> examples = new ArrayList<>();
        for (int speaker = first; speaker < first + count; speaker++) {
            Random random = new Random(new SplittableRandom(speaker).nextLong());
            double[][] rows = new double[6][];
            Arrays.setAll(
                    rows,
                    row -> IntStream.range(0, 7)
                            .mapToDouble(i -> (i == row ? 1 : 0) + random.nextGaussian() * (i == 6 ? 3 : 0.4))
                            .toArray());
            FeatureTransform voice = new FeatureTransform(Splicing.NONE, Affine.of(rows));
            for (Example example : Toys.examples(random, WORDS, utterances)) {
                examples.add(new Example(
                        speaker + example.id(), "s" + speaker, example.words(), voice.apply(example.frames())));
            }
        }
        return examples;
    }

    private static Step step(Step.Transform... transforms) {
        return new Step(1, 1, 3, Step.Covariance.DIAGONAL, false, Set.of(transforms));
    }

    private static ModelDescription description(Step... later) {
        return new ModelDescription(
                new Topology(Topology.Units.WORDS, 6, 1),
                Stream.concat(Stream.of(new Step(1, 1, 8)), Stream.of(later)).toList(),
                0.01,
                0);
    }

    private static ModelDescription adapted() {
        return description(
                step(Step.Transform.LDA), step(Step.Transform.FMLLR), step(Step.Transform.MLLT, Step.Transform.FMLLR));
    }

    private SpeechModel train(ModelDescription description, List<Example> examples) {
        TrainingListener listener = new TrainingListener() {
            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        };
        return new ModelTrainer(description, PronouncingDictionary.NONE, listener)
                .train(FeatureSource.of(FrontEndSpec.named("mfcc"), 8000), examples);
    }

    private static List<Hypothesis> decode(SpeechModel model, List<Example> examples) {
        return new SpeakerDecoder(model)
                .decode(
                        examples.stream().map(Example::frames).toList(),
                        examples.stream().map(Example::speaker).toList());
    }

    private static long wrong(List<Hypothesis> heard, List<Example> examples) {
        return IntStream.range(0, heard.size())
                .filter(i -> !heard.get(i).text().equals(examples.get(i).words()))
                .count();
    }

    @Test
    @Tag("slow")
    void adaptingToNewSpeakersRemovesMostOfTheFirstPassesErrors() {
        SpeechModel model = train(adapted(), speakers(0, 12, 30));
        List<Example> unseen = speakers(100, 10, 30);

        long unadapted = wrong(
                unseen.stream()
                        .map(Example::frames)
                        .map(model.decoder()::decode)
                        .toList(),
                unseen);

        assertThat(unadapted).isBetween(10L, 150L);
        assertThat(wrong(decode(model, unseen), unseen)).isLessThan(unadapted / 2);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aSpeakerWhoSaysTooLittleGetsTheUnadaptedResult() {
        List<Example> training = new ArrayList<>(speakers(0, 12, 30));
        training.addAll(speakers(50, 1, 1));
        SpeechModel model = train(adapted(), training);
        List<Example> few = new ArrayList<>(speakers(100, 5, 1));
        few.add(new Example("empty", List.of(), new float[0][]));

        assertThat(decode(model, few))
                .isEqualTo(few.stream()
                        .map(Example::frames)
                        .map(model.decoder()::decode)
                        .toList());
        assertThat(warnings).singleElement().asString().startsWith("1 of 361 training utterances are not adapted to");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mllt", "network", "adapted network"})
    void everyKindDecodesAlignsAndComesBackWholeFromItsFile(String kind) {
        ModelDescription gaussians = kind.startsWith("adapted")
                ? adapted()
                : description(kind.equals("mllt") ? step(Step.Transform.MLLT) : step());
        List<Example> all = speakers(0, 1, 250);
        List<Example> test = all.subList(200, 250);
        SpeechModel trained =
                train(kind.endsWith("network") ? gaussians.withNetwork(NETWORK) : gaussians, all.subList(0, 200));

        trained.save(folder.resolve("model"));
        SpeechModel model = SpeechModel.load(folder.resolve("model"));

        assertThat(model).usingRecursiveComparison().isEqualTo(trained);
        assertThat(wrong(decode(model, test), test)).isLessThanOrEqualTo(1);
        assertThat(new SpeakerAligner(model)
                        .align(
                                test.stream().map(Example::frames).toList(),
                                Collections.nCopies(50, "s"),
                                test.stream().map(Example::words).toList()))
                .allSatisfy(aligned ->
                        assertThat(aligned.words().get(0).startFrame()).isCloseTo(8, within(1)));
        assertThatThrownBy(() -> Sphinx4Export.write(model, folder.resolve("sphinx")))
                .hasMessageContaining(kind.endsWith("network") ? "a neural network" : "LDA or MLLT");
    }

    @Test
    void theNetworkAndNotTheGaussiansScoresAHybridModel() {
        List<Example> examples = speakers(0, 1, 100);
        SpeechModel model = train(description(step()).withNetwork(NETWORK), examples);
        float[][] frames = examples.get(0).frames();
        Decoder gaussians = new Decoder(
                model.acoustics().withoutNetwork(), model.compile(model.words().grammar()), SearchSettings.PLAIN);

        assertThat(model.decoder().decode(frames).logScore()).isPositive();
        assertThat(gaussians.decode(frames).logScore()).isNegative();
    }

    @Test
    @Tag("slow")
    void anyNumberOfThreadsGivesTheSameModel() throws Exception {
        List<SpeechModel> models = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            models.add(pool.submit(() -> train(adapted().withNetwork(NETWORK), speakers(0, 6, 20)))
                    .get());
            pool.shutdown();
        }

        assertThat(models.get(1)).usingRecursiveComparison().isEqualTo(models.get(0));
    }

    @Test
    void transformsOutOfOrderAreRefused() {
        assertThatThrownBy(() -> description(step(Step.Transform.FMLLR), step(Step.Transform.LDA)))
                .hasMessageContaining("before any mllt or fmllr");
        assertThatThrownBy(
                        () -> new ModelDescription(adapted().topology(), List.of(step(Step.Transform.MLLT)), 0.01, 0))
                .hasMessageContaining("the first step");
    }
}
