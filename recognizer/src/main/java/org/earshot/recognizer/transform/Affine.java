package org.earshot.recognizer.transform;

import java.util.List;
import org.apiguardian.api.API;

/**
 * The map from a row x to {@code x·weights + offsets}.
 *
 * @param weights a row for each input and a column for each output
 */
@API(status = API.Status.INTERNAL)
public record Affine(Matrix weights, float[] offsets) {
    public Affine {
        if (offsets.length != weights.columns() || weights.rows() == 0) {
            throw new IllegalArgumentException("a map needs an input, and an offset for each output");
        }
        for (float[] numbers : List.of(weights.values(), offsets)) {
            for (float number : numbers) {
                if (!Float.isFinite(number)) {
                    throw new IllegalArgumentException("a map cannot hold " + number);
                }
            }
        }
    }

    /** From a row for each output, which holds the weight of each input and then the offset. */
    public static Affine of(double[][] outputs) {
        int inputs = outputs[0].length - 1;
        Matrix weights = new Matrix(inputs, outputs.length);
        float[] offsets = new float[outputs.length];
        for (int output = 0; output < outputs.length; output++) {
            for (int input = 0; input < inputs; input++) {
                weights.set(input, output, outputs[output][input]);
            }
            offsets[output] = (float) outputs[output][inputs];
        }
        return new Affine(weights, offsets);
    }

    public int inputs() {
        return weights.rows();
    }

    public int outputs() {
        return offsets.length;
    }

    /** Maps each row. */
    public Matrix apply(Matrix rows) {
        Matrix mapped = new Matrix(rows.rows(), outputs());
        for (int row = 0; row < rows.rows(); row++) {
            System.arraycopy(offsets, 0, mapped.values(), row * offsets.length, offsets.length);
        }
        mapped.addProduct(rows, weights);
        return mapped;
    }

    /** Maps one point. */
    public double[] apply(double[] point) {
        double[] mapped = new double[outputs()];
        for (int output = 0; output < mapped.length; output++) {
            mapped[output] = offsets[output];
            for (int input = 0; input < point.length; input++) {
                mapped[output] += point[input] * weights.get(input, output);
            }
        }
        return mapped;
    }

    /** This map and then another, as one. */
    public Affine then(Affine next) {
        return new Affine(
                weights.times(next.weights),
                next.apply(new Matrix(1, outputs(), offsets)).values());
    }
}
