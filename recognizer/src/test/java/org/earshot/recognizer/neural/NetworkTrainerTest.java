package org.earshot.recognizer.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.recognizer.Toys;
import org.earshot.recognizer.transform.Affine;
import org.earshot.recognizer.transform.Matrix;
import org.earshot.recognizer.transform.Splicing;
import org.junit.jupiter.api.Test;

class NetworkTrainerTest {
    private static final NetworkDescription SMALL = new NetworkDescription(1, 2, 24, 12, 0.01, 0.1, 1);

    private final List<Epoch> epochs = new ArrayList<>();

    /** The state is whether the frames before and after have the same sign, which no linear map can tell. */
    private static int[] states(float[][] frames) {
        return IntStream.range(0, frames.length)
                .map(t -> t == 0 || t == frames.length - 1
                        ? -1
                        : (frames[t - 1][0] > 1000) == (frames[t + 1][0] > 1000) ? 1 : 0)
                .toArray();
    }

    /** Far from zero and badly scaled, with one value that never varies. */
    private static float[][] frames(long seed, int length) {
        float[][] frames = Toys.frames(new Random(seed), length, 2);
        for (float[] frame : frames) {
            frame[0] = 1000 + 50 * frame[0];
            frame[1] = 3;
        }
        return frames;
    }

    private static LabelledFrames labelled(float[][] frames, int[] states) {
        return new LabelledFrames(List.<float[][]>of(frames), List.of(states));
    }

    private NeuralNetwork train(NetworkDescription description) {
        float[][] training = frames(1, 8000);
        float[][] heldOut = frames(2, 500);
        return new NetworkTrainer(description, labelled(training, states(training)), 3)
                .train(labelled(heldOut, states(heldOut)), epochs::add);
    }

    @Test
    void itLearnsARuleOverNeighboursAndGivesPosteriorsOverPriors() {
        NeuralNetwork network = train(SMALL);
        float[][] frames = frames(3, 1000);
        int[] states = states(frames);

        Matrix scores = network.scaledLogLikelihoods(frames, 0, frames.length);

        assertThat(IntStream.range(1, 999)
                        .filter(t -> scores.get(t, states[t]) > scores.get(t, 1 - states[t]))
                        .count())
                .isGreaterThan(950);
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(state -> Math.exp(scores.get(7, state) + network.logPriors()[state]))
                        .sum())
                .isCloseTo(1, within(1e-4));
        assertThat(Math.exp(network.logPriors()[0])).isCloseTo(0.5, within(0.02));
        assertThat(IntStream.range(0, 1000)).as("the state that it never met").allMatch(t -> scores.get(t, 2) < -2);
    }

    @Test
    void theSeedAndNotTheThreadsDecidesTheWeights() throws Exception {
        List<NeuralNetwork> networks = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            networks.add(pool.submit(() -> train(SMALL)).get());
            pool.shutdown();
        }

        assertThat(networks.get(1)).usingRecursiveComparison().isEqualTo(networks.get(0));
        assertThat(train(SMALL.withSeed(2))).usingRecursiveComparison().isNotEqualTo(networks.get(0));
    }

    @Test
    void itStopsWhenHeldOutFramesStopImprovingAndKeepsTheBestEpoch() {
        float[][] frames = frames(1, 8000);
        int[] opposite = Arrays.stream(states(frames))
                .map(state -> state < 0 ? state : 1 - state)
                .toArray();
        IntFunction<NeuralNetwork> upTo = most -> new NetworkTrainer(
                        new NetworkDescription(1, 2, 24, most, 0.002, 0, 1), labelled(frames, states(frames)), 2)
                .train(labelled(frames, opposite), epochs::add);

        NeuralNetwork stopped = upTo.apply(50);

        assertThat(epochs).extracting(Epoch::number).containsExactly(1, 2, 3);
        assertThat(stopped).usingRecursiveComparison().isEqualTo(upTo.apply(1));
    }

    @Test
    void theGradientIsTheSlopeOfTheCrossEntropy() {
        Random random = new Random(1);
        List<Affine> layers = Stream.of(new int[] {4, 5}, new int[] {5, 6}, new int[] {6, 3})
                .map(shape -> Affine.of(Stream.generate(
                                () -> random.doubles(shape[0] + 1, -1, 1).toArray())
                        .limit(shape[1])
                        .toArray(double[][]::new)))
                .toList();
        LabelledFrames.Batch batch = labelled(Toys.frames(random, 6, 4), new int[] {0, 1, 2, 2, 1, 0})
                .batch(0, 6, Splicing.NONE);
        List<Matrix> transposes = layers.stream()
                .skip(1)
                .map(layer -> layer.weights().transposed())
                .toList();
        Supplier<Backpropagation> sameDropout = () -> new Backpropagation(layers, 0.25, new SplittableRandom(1));
        Backpropagation exact = sameDropout.get();
        exact.run(NetworkTrainer.lesson(batch), transposes);

        for (int layer = 0; layer < layers.size(); layer++) {
            for (Function<Affine, float[]> part : List.<Function<Affine, float[]>>of(
                    Affine::offsets, map -> map.weights().values())) {
                float[] weights = part.apply(layers.get(layer));
                for (int i = 0; i < weights.length; i++) {
                    weights[i] += 1e-3f;
                    double above = sameDropout.get().run(NetworkTrainer.lesson(batch), transposes);
                    weights[i] -= 2e-3f;
                    double below = sameDropout.get().run(NetworkTrainer.lesson(batch), transposes);
                    weights[i] += 1e-3f;
                    assertThat((double) part.apply(exact.gradients().get(layer))[i])
                            .isCloseTo((above - below) / 2e-3, within(5e-3));
                }
            }
        }
    }
}
