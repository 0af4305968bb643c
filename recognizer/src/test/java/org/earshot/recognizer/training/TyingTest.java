package org.earshot.recognizer.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.earshot.recognizer.Toys;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.ContextTree;
import org.earshot.recognizer.hmm.Lexicon;
import org.junit.jupiter.api.Test;

class TyingTest {
    private static AcousticModel train(Topology topology, Tying tying, Lexicon lexicon, List<Example> examples) {
        List<Step> schedule = List.of(new Step(1, 1, 6), new Step(1, 1, 2, Step.Covariance.DIAGONAL, true));
        return new Trainer(
                        new ModelDescription(topology, tying, schedule, 0.01, 0, SpeakerNormalisation.NONE),
                        lexicon,
                        TrainingListener.NONE)
                .train(examples);
    }

    @Test
    void elevenHeadBodyTailDigitsHaveThePapersUnitsAndStates() {
        List<String> words = IntStream.range(0, 11)
                .mapToObj(i -> Character.toString('a' + 4 * i).repeat(4))
                .toList();
        Topology topology = new Topology(Topology.Units.HEAD_BODY_TAIL, 4, 1);
        Tying untied = new Tying(EnumSet.allOf(ContextTree.Side.class), 10_000, 1);
        AcousticModel model =
                train(topology, untied, topology.lexicon(words, Map.of()), Toys.examples(new Random(1), words, 900));

        assertThat(model.distinctUnitCount(topology.lexicon(words, Map.of()))).isEqualTo(276);
        assertThat(model.densities()).hasSize(837);
    }

    /** Phone x is said as p before a and b, which sound alike, and as q before c and d. It never comes before b. */
    @Test
    void aTreeFindsTheContextThatMattersAcrossWordsAndCoversAnUnseenOne() {
        Random random = new Random(2);
        List<Example> examples = new ArrayList<>();
        for (int i = 0; i < 120; i++) {
            List<String> words = List.of(
                            List.of("x", "a"),
                            List.of("x", "c"),
                            List.of("x", "d"),
                            List.of("b", "c"),
                            List.of("d", "b"),
                            List.of("a"))
                    .get(i % 6);
            String sounds =
                    String.join("", words).replace("xa", "pa").replace('x', 'q').replace('b', 'a');
            examples.add(new Example(
                    "u" + i,
                    words,
                    Toys.examples(random, List.of(sounds), 30).stream()
                            .filter(example -> example.words().size() == 1)
                            .findFirst()
                            .orElseThrow()
                            .frames()));
        }
        AcousticModel model = train(
                new Topology(Topology.Units.PHONES, 3, 1),
                new Tying(Set.of(ContextTree.Side.RIGHT), 1 + 5 * 3 + 3, 10),
                Lexicon.wholeWords(List.of("a", "b", "c", "d", "x")),
                examples);
        Function<String, List<Integer>> xBefore =
                next -> model.units().get(model.indexOf("x")).densities(0, model.indexOf(next));

        assertThat(model.densities()).hasSize(19);
        assertThat(xBefore.apply("a")).doesNotContainAnyElementsOf(xBefore.apply("c"));
        assertThat(xBefore.apply("d")).isEqualTo(xBefore.apply("c"));
        assertThat(xBefore.apply("b")).allMatch(density -> density < 19);
        assertThat(model.questions()).allMatch(question -> question.side() == ContextTree.Side.RIGHT);
    }

    @Test
    void speakersAreNormalisedOverAllTheirUtterancesAndStrangersAlone() {
        List<float[][]> frames =
                List.of(new float[][] {{1}}, new float[][] {{7}, {9}}, new float[][] {{5}}, new float[0][]);
        List<String> speakers = List.of("ann", "", "ann", "");

        assertThat(Arrays.deepToString(
                        SpeakerNormalisation.MEAN.apply(frames, speakers).toArray()))
                .isEqualTo("[[[-2.0]], [[-1.0], [1.0]], [[2.0]], []]");
        assertThat(SpeakerNormalisation.MEAN_VARIANCE.apply(frames, speakers).get(0)[0])
                .containsExactly(-1);
    }
}
