package org.earshot.recognizer.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import org.earshot.recognizer.Toys;
import org.earshot.recognizer.graph.GraphCompiler;
import org.earshot.recognizer.graph.WordGraph;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.Lexicon;
import org.earshot.recognizer.hmm.Unit;
import org.earshot.recognizer.search.Decoder;
import org.earshot.recognizer.search.Hypothesis;
import org.earshot.recognizer.search.SearchSettings;
import org.junit.jupiter.api.Test;

class TrainerTest implements TrainingListener {
    private static final List<String> WORDS = List.of("ab", "cd", "eb");
    private static final Lexicon LEXICON = Lexicon.wholeWords(WORDS);
    private static final ModelDescription SMALL = new ModelDescription(
            new Topology(Topology.Units.WORDS, 6, 3), ModelDescription.WHOLE_WORD.schedule(), 0.01, 0);

    private final List<Example> examples = Toys.examples(new Random(1), WORDS, 80);
    private final Map<Step, List<Double>> likelihoods = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    @Override
    public void passDone(Step step, double logLikelihoodPerFrame) {
        likelihoods.computeIfAbsent(step, first -> new ArrayList<>()).add(logLikelihoodPerFrame);
    }

    @Override
    public void warning(String message) {
        warnings.add(message);
    }

    private AcousticModel train(Lexicon lexicon) {
        return new Trainer(SMALL, lexicon, this).train(examples);
    }

    private static Decoder decoder(AcousticModel model) {
        return new Decoder(
                model, new GraphCompiler(model, LEXICON).compile(WordGraph.loop(WORDS)), SearchSettings.PLAIN);
    }

    @Test
    void likelihoodNeverFallsAtAFixedSize() {
        train(LEXICON);
        assertThat(likelihoods).hasSize(4);
        likelihoods.values().forEach(passes -> assertThat(passes).isSorted().doesNotHaveDuplicates());
    }

    @Test
    void theModelHasTheShapeThatWasAskedForAndRecognisesNewSpeech() {
        AcousticModel model = train(LEXICON);
        assertThat(model.gaussianCount()).isEqualTo(3 * 6 + 3 * 6 * 3);
        assertThat(model.units().get(model.indexOf(Unit.PAUSE)).densities(0, 0)).containsExactly(1);
        for (Example example : Toys.examples(new Random(2), WORDS, 30)) {
            Hypothesis hypothesis = decoder(model).decode(example.frames());
            assertThat(hypothesis.text()).isEqualTo(example.words());
            assertThat(hypothesis.words().get(0).startFrame()).isCloseTo(8, within(1));
        }
    }

    @Test
    void silenceAndNotAWordLearnsTheBackground() {
        AcousticModel model = new Trainer(
                        new ModelDescription(SMALL.topology(), List.of(new Step(1, 1, 1)), 0.01, 0), LEXICON, this)
                .train(examples);

        for (Example example : examples) {
            assertThat(decoder(model).decode(example.frames()).words().get(0).startFrame())
                    .isCloseTo(8, within(1));
        }
    }

    @Test
    void anyNumberOfThreadsGivesTheSameModel() throws Exception {
        List<AcousticModel> models = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            models.add(pool.submit(() -> train(LEXICON)).get());
            pool.shutdown();
        }
        assertThat(models.get(1)).usingRecursiveComparison().isEqualTo(models.get(0));
    }

    @Test
    void aShortUtteranceAndAnUnheardWordAreNamed() {
        examples.add(new Example("clipped", WORDS, Toys.frames(new Random(1), 17, 6)));
        train(Lexicon.wholeWords(List.of("ab", "cd", "eb", "zz")));
        assertThat(warnings)
                .containsExactly(
                        "training utterances skipped as too short for their transcripts (1): clipped",
                        "units with no training data (1): zz");
    }

    @Test
    void aNanInTheFeaturesNeverReachesAModel() {
        examples.get(7).frames()[3][2] = Float.NaN;
        assertThatThrownBy(() -> train(LEXICON)).hasMessageContainingAll("u7", "NaN");
    }

    @Test
    void anUtteranceShorterThanAnyWordHasNoPath() {
        Hypothesis hypothesis = decoder(train(LEXICON)).decode(Toys.frames(new Random(1), 5, 6));
        assertThat(hypothesis.hasPath()).isFalse();
        assertThat(hypothesis.text()).isEmpty();
    }
}
