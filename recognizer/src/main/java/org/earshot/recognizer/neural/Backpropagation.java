package org.earshot.recognizer.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.earshot.recognizer.transform.Affine;
import org.earshot.recognizer.transform.Matrix;

/** The gradient of a loss, summed over some frames. It keeps its buffers, so it serves one thread. */
final class Backpropagation {
    private final List<Affine> layers;
    private final List<Affine> gradients;
    private final double dropout;
    private final RandomGenerator random;

    /** The layers' arrays may change between batches. */
    Backpropagation(List<Affine> layers, double dropout, RandomGenerator random) {
        this.layers = layers;
        this.dropout = dropout;
        this.random = random;
        gradients = zerosLike(layers);
    }

    static List<Affine> zerosLike(List<Affine> layers) {
        return layers.stream()
                .map(layer -> new Affine(new Matrix(layer.inputs(), layer.outputs()), new float[layer.outputs()]))
                .toList();
    }

    /** Of the last batch, in the shape of the layers. */
    List<Affine> gradients() {
        return gradients;
    }

    /**
     * Finds a batch's gradients, and returns its summed loss.
     *
     * @param transposes of the weights of each layer but the first
     */
    double run(GradientDescent.Lesson batch, List<Matrix> transposes) {
        List<Matrix> inputs = new ArrayList<>(List.of(batch.inputs()));
        Matrix errors = layers.get(0).apply(batch.inputs());
        for (Affine layer : layers.subList(1, layers.size())) {
            inputs.add(drop(Activations.rectify(errors)));
            errors = layer.apply(errors);
        }
        double loss = batch.loss().applyAsDouble(errors);
        for (int index = layers.size() - 1; index >= 0; index--) {
            setGradient(gradients.get(index), inputs.get(index), errors);
            if (index > 0) {
                errors = throughActive(errors.times(transposes.get(index - 1)), inputs.get(index));
            }
        }
        return loss;
    }

    /** The units that stay are scaled up, so that the trained network needs no change. */
    private Matrix drop(Matrix activations) {
        float[] values = activations.values();
        int threshold = (int) (dropout * (1 << Short.SIZE));
        float scale = keptScale();
        long bits = 0;
        for (int i = 0; threshold > 0 && i < values.length; i++) {
            bits = i % 4 == 0 ? random.nextLong() : bits >>> Short.SIZE;
            values[i] *= scale * ((threshold - 1 - (int) (bits & 0xffff)) >>> 31);
        }
        return activations;
    }

    private float keptScale() {
        return (float) (1 / (1 - dropout));
    }

    private static void setGradient(Affine gradient, Matrix inputs, Matrix errors) {
        Arrays.fill(gradient.weights().values(), 0);
        gradient.weights().addProduct(inputs.transposed(), errors);
        Matrix ones = new Matrix(1, errors.rows());
        Arrays.fill(ones.values(), 1);
        System.arraycopy(ones.times(errors).values(), 0, gradient.offsets(), 0, errors.columns());
    }

    /** An error passes only a unit that was active. Which were is as good as random, so there is no branch. */
    private Matrix throughActive(Matrix errors, Matrix activations) {
        float[] values = errors.values();
        float[] active = activations.values();
        float scale = keptScale();
        for (int i = 0; i < values.length; i++) {
            values[i] *= Math.min(scale, active[i] * Float.MAX_VALUE);
        }
        return errors;
    }
}
