package org.earshot.recognizer.neural;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.recognizer.transform.Affine;
import org.earshot.recognizer.transform.FeatureTransform;
import org.earshot.recognizer.transform.Matrix;

/**
 * Layers of rectified linear units over spliced frames, with a softmax over the states of a model.
 *
 * @param first the first layer, which also splices and standardises
 * @param further the layers after it; the last has an output for each state
 * @param logPriors of the states, by which a posterior is divided to stand in for a likelihood
 */
@API(status = API.Status.INTERNAL)
public record NeuralNetwork(FeatureTransform first, List<Affine> further, float[] logPriors) {
    public NeuralNetwork {
        further = List.copyOf(further);
        int width = first.map().outputs();
        for (Affine layer : further) {
            if (layer.inputs() != width) {
                throw new IllegalArgumentException("each layer must take the outputs of the one before");
            }
            width = layer.outputs();
        }
        if (width != logPriors.length
                || !IntStream.range(0, width).allMatch(state -> Float.isFinite(logPriors[state]))) {
            throw new IllegalArgumentException("each output needs a finite prior");
        }
    }

    /** For each frame from one up to another, a row of the states' log posteriors less their log priors. */
    public Matrix scaledLogLikelihoods(float[][] frames, int from, int to) {
        Matrix scores = Activations.through(further, first.apply(frames, from, to));
        float[] values = scores.values();
        float[] scratch = new float[logPriors.length];
        for (int row = 0; row < scores.rows(); row++) {
            int start = row * scratch.length;
            System.arraycopy(values, start, scratch, 0, scratch.length);
            float logSum = Activations.softmax(scratch, 0, scratch.length);
            for (int state = 0; state < scratch.length; state++) {
                values[start + state] -= logSum + logPriors[state];
            }
        }
        return scores;
    }

    public int weightCount() {
        return Stream.concat(Stream.of(first.map()), further.stream())
                .mapToInt(layer -> (layer.inputs() + 1) * layer.outputs())
                .sum();
    }
}
