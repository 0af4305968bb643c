package org.earshot.recognizer.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.recognizer.Toys;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.transform.Affine;
import org.earshot.recognizer.transform.FeatureTransform;
import org.earshot.recognizer.transform.Splicing;
import org.junit.jupiter.api.Test;

class TransformsTest {
    private static final int SIZE = Clusters.DIMENSION;

    private static Optional<Affine> fmllr(Clusters speech) {
        return new Fmllr(speech.model())
                .estimate(List.of(new Fmllr.Aligned(speech.distorted(), speech.distorted(), speech.alignment())));
    }

    /** The largest difference between the weights of a map and those of the identity. */
    private static double distanceFromIdentity(Affine map) {
        return IntStream.range(0, SIZE * SIZE)
                .mapToDouble(i -> Math.abs(map.weights().get(i / SIZE, i % SIZE) - (i / SIZE == i % SIZE ? 1 : 0)))
                .max()
                .orElseThrow();
    }

    @Test
    void fmllrUndoesASpeakersDistortion() {
        Affine both = Clusters.DISTORTION.then(fmllr(Clusters.draw(20_000)).orElseThrow());

        assertThat(distanceFromIdentity(both)).isLessThan(0.01);
        assertThat(both.offsets()).containsExactly(new float[SIZE], within(0.05f));
    }

    @Test
    void fmllrDoesLessWithLittleSpeechAndNothingWithAlmostNone() {
        assertThat(distanceFromIdentity(fmllr(Clusters.draw(120)).orElseThrow()))
                .isBetween(
                        0.02,
                        0.8 * distanceFromIdentity(fmllr(Clusters.draw(5000)).orElseThrow()));
        assertThat(fmllr(Clusters.draw(99))).isEmpty();
    }

    @Test
    void fmllrSurvivesASpeakerWhoseFramesNeverVary() {
        Clusters speech = Clusters.draw(500);
        float[][] zeros = new float[500][SIZE];

        assertThat(new Fmllr(speech.model()).estimate(List.of(new Fmllr.Aligned(zeros, zeros, speech.alignment()))))
                .isPresent();
    }

    @Test
    void mlltMakesEveryStatesValuesUncorrelated() {
        Clusters speech = Clusters.draw(20_000);
        float[][] frames = speech.distorted();

        Affine mllt = Mllt.estimate(
                        speech.withDistortedMeans().model(), List.<float[][]>of(frames), List.of(speech.alignment()))
                .orElseThrow();

        assertThat(largestCorrelation(frames, speech.sources())).isGreaterThan(0.3);
        assertThat(largestCorrelation(new FeatureTransform(Splicing.NONE, mllt).apply(frames), speech.sources()))
                .isLessThan(0.15);
    }

    private static List<Moments> byState(float[][] frames, int[] states) {
        List<Moments> moments = Stream.generate(() -> new Moments(frames[0].length, Step.Covariance.FULL))
                .limit(8)
                .toList();
        for (int t = 0; t < frames.length; t++) {
            moments.get(states[t]).add(Moments.widen(frames[t], Moments.wideFrame(frames[t].length)), 1);
        }
        return moments;
    }

    private static double largestCorrelation(float[][] frames, int[] states) {
        return byState(frames, states).stream()
                .flatMapToDouble(state -> IntStream.range(0, SIZE * SIZE)
                        .filter(i -> i % SIZE < i / SIZE)
                        .mapToDouble(i -> Math.abs(state.covariance(i / SIZE, i % SIZE))
                                / Math.sqrt(state.variance(i / SIZE) * state.variance(i % SIZE))))
                .max()
                .orElseThrow();
    }

    @Test
    void ldaWhitensTheStatesAndDropsValuesThatAddNothing() {
        Clusters speech = Clusters.draw(8000);
        float[][] padded = Arrays.stream(speech.distorted())
                .map(frame -> new float[] {frame[0], 7, frame[1], frame[0] - frame[1], frame[2], 500 + frame[3]})
                .toArray(float[][]::new);
        AcousticModel wide = Clusters.modelOf(Collections.nCopies(8, Toys.mixture(new Random(1), 1, 6, false)));

        float[][] projected = Lda.estimate(
                        new LdaShape(0, 40), wide, List.<float[][]>of(padded), List.of(speech.alignment()))
                .apply(padded);

        Moments all = Moments.of(List.<float[][]>of(projected), SIZE);
        List<Moments> states = byState(projected, speech.sources());
        assertThat(projected[0]).hasSize(SIZE);
        assertThat(all.mean()).containsExactly(new double[SIZE], within(0.01));
        assertThat(IntStream.range(0, SIZE).mapToDouble(d -> -all.variance(d)).toArray())
                .isSorted();
        for (int i = 0; i < SIZE * SIZE; i++) {
            int row = Math.max(i / SIZE, i % SIZE);
            int column = Math.min(i / SIZE, i % SIZE);
            assertThat(states.stream()
                            .mapToDouble(state -> state.covariance(row, column))
                            .average()
                            .orElseThrow())
                    .isCloseTo(row == column ? 1 : 0, within(0.01));
        }
    }
}
