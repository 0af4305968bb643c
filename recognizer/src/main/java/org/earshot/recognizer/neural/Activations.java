package org.earshot.recognizer.neural;

import java.util.List;
import org.earshot.recognizer.transform.Affine;
import org.earshot.recognizer.transform.Matrix;

/** The functions between a network's layers. They work in place. */
final class Activations {
    /** A smaller share of the largest term is lost in rounding. */
    private static final float LEAST_EXPONENT = -18;

    private Activations() {}

    static Matrix rectify(Matrix sums) {
        float[] values = sums.values();
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.max(values[i], 0);
        }
        return sums;
    }

    /** Takes the first layer's sums through the further layers, and gives the last one's. */
    static Matrix through(List<Affine> further, Matrix firstSums) {
        Matrix sums = firstSums;
        for (Affine layer : further) {
            sums = layer.apply(rectify(sums));
        }
        return sums;
    }

    /** Turns some scores into probabilities, and returns the log of the sum of their exponentials. */
    static float softmax(float[] values, int from, int to) {
        float largest = values[indexOfLargest(values, from, to)];
        float sum = 0;
        for (int i = from; i < to; i++) {
            float exponent = values[i] - largest;
            values[i] = exponent < LEAST_EXPONENT ? 0 : (float) Math.exp(exponent);
            sum += values[i];
        }
        float scale = 1 / sum;
        for (int i = from; i < to; i++) {
            values[i] *= scale;
        }
        return largest + (float) Math.log(sum);
    }

    static int indexOfLargest(float[] values, int from, int to) {
        int best = from;
        for (int i = from + 1; i < to; i++) {
            if (values[i] > values[best]) {
                best = i;
            }
        }
        return best;
    }
}
