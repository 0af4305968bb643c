package org.earshot.recognizer.neural;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;
import org.earshot.recognizer.transform.Affine;
import org.earshot.recognizer.transform.Matrix;

/** Fits layers with rectifiers between them to any loss. The result does not depend on the number of threads. */
@API(status = API.Status.INTERNAL)
public final class GradientDescent {
    /** A batch is split in this many parts whatever the thread count, so that its sums always round the same way. */
    public static final int PARTS = 4;

    /**
     * A part of a batch.
     *
     * @param inputs a row for each frame
     * @param loss sums the loss of the outputs, and replaces each by the derivative of the loss by it
     */
    public record Lesson(Matrix inputs, ToDoubleFunction<Matrix> loss) {}

    private final List<Affine> layers = new ArrayList<>();
    private final List<Affine> averages;
    private final List<Backpropagation> parts;
    private final List<Adam> optimisers = new ArrayList<>();

    /**
     * Draws the first weights.
     *
     * @param sizes of the input, of each hidden layer and of the output
     */
    public GradientDescent(List<Integer> sizes, double learningRate, double dropout, SplittableRandom random) {
        for (int index = 1; index < sizes.size(); index++) {
            layers.add(randomLayer(sizes.get(index - 1), sizes.get(index), random));
        }
        averages = Backpropagation.zerosLike(layers);
        parts = Stream.generate(() -> new Backpropagation(layers, dropout, random.split()))
                .limit(PARTS)
                .toList();
        for (int index = 0; index < layers.size(); index++) {
            addOptimiser(index, layer -> layer.weights().values(), learningRate);
            addOptimiser(index, Affine::offsets, learningRate);
        }
    }

    /** Uniform weights with He's variance, which keeps the scale of rectified units from layer to layer. */
    private static Affine randomLayer(int inputs, int outputs, SplittableRandom random) {
        Matrix weights = new Matrix(inputs, outputs);
        double limit = Math.sqrt(6.0 / inputs);
        for (int i = 0; i < weights.values().length; i++) {
            weights.values()[i] = (float) random.nextDouble(-limit, limit);
        }
        return new Affine(weights, new float[outputs]);
    }

    private void addOptimiser(int layer, Function<Affine, float[]> array, double learningRate) {
        optimisers.add(new Adam(
                array.apply(layers.get(layer)),
                array.apply(averages.get(layer)),
                parts.stream()
                        .map(part -> array.apply(part.gradients().get(layer)))
                        .toList(),
                learningRate));
    }

    /** Learns from one batch, given by its parts, and returns its summed loss. */
    public double step(IntFunction<Lesson> batch) {
        List<Matrix> transposes = layers.subList(1, layers.size()).parallelStream()
                .map(layer -> layer.weights().transposed())
                .toList();
        double[] losses = IntStream.range(0, PARTS)
                .parallel()
                .mapToDouble(part -> parts.get(part).run(batch.apply(part), transposes))
                .toArray();
        optimisers.parallelStream().forEach(Adam::step);
        return StatUtils.sum(losses);
    }

    /** The weights averaged over the latest steps. Further steps change them in place. */
    public List<Affine> averages() {
        return averages;
    }
}
