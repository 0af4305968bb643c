package org.earshot.recognizer.training;

import java.util.Arrays;
import org.earshot.recognizer.transform.Matrix;

/**
 * For each row i of a transform, the sum of {@code weight[i]·v·vᵀ} over some vectors v. MLLT and fMLLR spend their time
 * here, so vectors are gathered in blocks and added as one product of matrices.
 */
final class WeightedProducts {
    private static final int BLOCK = 64;

    private final int size;
    /** A column for each vector of the block. */
    private final Matrix weights;
    /** A row for each vector of the block: the lower triangle of its outer product. */
    private final Matrix products;

    private final Matrix recent;
    /** Floats would lose small terms in a long sum. */
    private final double[] sums;

    private int waiting;

    WeightedProducts(int rows, int size) {
        this.size = size;
        weights = new Matrix(rows, BLOCK);
        // Padded, since the product is slow on what does not fill a vector.
        products = new Matrix(BLOCK, (size * (size + 1) / 2 + 15) / 16 * 16);
        recent = new Matrix(rows, products.columns());
        sums = new double[recent.values().length];
    }

    void add(float[] vector, float[] rowWeights) {
        float[] values = products.values();
        int next = waiting * products.columns();
        for (int j = 0; j < size; j++) {
            float value = vector[j];
            for (int k = 0; k <= j; k++) {
                values[next + k] = value * vector[k];
            }
            next += j + 1;
        }
        for (int row = 0; row < rowWeights.length; row++) {
            weights.set(row, waiting, rowWeights[row]);
        }
        if (++waiting == BLOCK) {
            flush();
        }
    }

    private void flush() {
        if (waiting > 0) {
            float[] values = recent.values();
            recent.addProduct(weights, products);
            for (int i = 0; i < sums.length; i++) {
                sums[i] += values[i];
            }
            Arrays.fill(values, 0);
            Arrays.fill(weights.values(), 0);
            waiting = 0;
        }
    }

    /** Adds each row's symmetric matrix to that row's among others. */
    void addTo(double[][][] matrices) {
        flush();
        for (int row = 0; row < matrices.length; row++) {
            addTo(row, matrices[row]);
        }
    }

    private void addTo(int row, double[][] matrix) {
        int next = row * products.columns();
        for (int j = 0; j < size; j++) {
            for (int k = 0; k <= j; k++) {
                matrix[j][k] += sums[next++];
                matrix[k][j] = matrix[j][k];
            }
        }
    }
}
