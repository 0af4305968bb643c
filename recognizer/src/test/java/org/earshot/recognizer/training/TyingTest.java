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
import org.earshot.recognizer.graph.GraphCompiler;
import org.earshot.recognizer.graph.WordGraph;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.ContextTree;
import org.earshot.recognizer.hmm.Lexicon;
import org.earshot.recognizer.search.Decoder;
import org.earshot.recognizer.search.Hypothesis;
import org.earshot.recognizer.search.SearchSettings;
import org.junit.jupiter.api.Tag;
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
    @Tag("slow")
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

    /** The words "a b" and "ab" have the same phones, and only the boundary changes how the a sounds. */
    @Test
    void aTreeTellsWordsApartByTheirBoundariesAndAPhoneLoopHearsBoth() {
        Random random = new Random(3);
        Function<String, float[][]> say = sounds -> Toys.examples(random, List.of(sounds), 30).stream()
                .filter(example -> example.words().size() == 1)
                .findFirst()
                .orElseThrow()
                .frames();
        List<Example> examples = IntStream.range(0, 80)
                .mapToObj(i -> i % 2 == 0
                        ? new Example("u" + i, List.of("a", "b"), say.apply("pb"))
                        : new Example("u" + i, List.of("ab"), say.apply("qb")))
                .toList();
        Lexicon lexicon = Lexicon.spelt(List.of("a", "b", "ab"), word -> List.of(word.split("")));
        AcousticModel model = train(
                new Topology(Topology.Units.PHONES, 3, 1),
                new Tying(EnumSet.allOf(ContextTree.Side.class), 13, 10, true),
                lexicon,
                examples);
        Function<Lexicon, Decoder> loop = words -> new Decoder(
                model, new GraphCompiler(model, words).compile(WordGraph.loop(words.words())), SearchSettings.PLAIN);
        Decoder phones =
                loop.apply(new Lexicon(Lexicon.wholeWords(lexicon.units()).pronunciations(), true));

        assertThat(model.knowsWordPositions()).isTrue();
        for (Example example : examples.subList(0, 10)) {
            Hypothesis heard = loop.apply(lexicon).decode(example.frames());
            assertThat(heard.text()).isEqualTo(example.words());
            assertThat(phones.decode(example.frames()).text()).containsExactly("a", "b");
            assertThat(phones.decode(example.frames()).logScore()).isGreaterThanOrEqualTo(heard.logScore() - 10);
        }
    }
}
