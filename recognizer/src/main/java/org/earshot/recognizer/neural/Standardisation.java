package org.earshot.recognizer.neural;

import org.earshot.recognizer.transform.Affine;
import org.earshot.recognizer.transform.Matrix;
import org.earshot.recognizer.transform.Splicing;

/** Gives each input of a network a mean of zero and a variance of one, whatever the front-end's scale. */
final class Standardisation {
    private static final double LEAST_VARIANCE = 1e-10;

    private final float[] means;
    private final float[] scales;

    Standardisation(LabelledFrames frames, Splicing splicing) {
        int dimension = frames.frame(0).length;
        double[] sums = new double[dimension];
        double[] squares = new double[dimension];
        for (int index = 0; index < frames.size(); index++) {
            float[] frame = frames.frame(index);
            for (int d = 0; d < dimension; d++) {
                sums[d] += frame[d];
                squares[d] += (double) frame[d] * frame[d];
            }
        }
        means = new float[dimension * splicing.width()];
        scales = new float[means.length];
        for (int input = 0; input < means.length; input++) {
            double mean = sums[input % dimension] / frames.size();
            double variance = squares[input % dimension] / frames.size() - mean * mean;
            means[input] = (float) mean;
            scales[input] = variance > LEAST_VARIANCE * (1 + mean * mean) ? (float) (1 / Math.sqrt(variance)) : 0;
        }
    }

    int inputs() {
        return means.length;
    }

    /** In place. */
    void apply(Matrix rows) {
        float[] values = rows.values();
        for (int start = 0; start < values.length; start += means.length) {
            for (int input = 0; input < means.length; input++) {
                values[start + input] = (values[start + input] - means[input]) * scales[input];
            }
        }
    }

    /** One map that standardises and then does what a layer does. */
    Affine foldedInto(Affine layer) {
        Matrix weights = new Matrix(layer.inputs(), layer.outputs());
        float[] offsets = layer.offsets().clone();
        for (int input = 0; input < means.length; input++) {
            for (int output = 0; output < offsets.length; output++) {
                weights.set(input, output, scales[input] * layer.weights().get(input, output));
                offsets[output] -= means[input] * weights.get(input, output);
            }
        }
        return new Affine(weights, offsets);
    }
}
