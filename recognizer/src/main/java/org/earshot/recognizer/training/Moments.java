package org.earshot.recognizer.training;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/** Weighted sums of frames, from which a Gaussian is estimated. */
final class Moments {
    private final double[] sums;
    /** The squares; or, for a full covariance, the rows of the lower triangle of products. */
    private final double[][] products;

    private double count;

    Moments(int dimension, Step.Covariance covariance) {
        boolean full = covariance == Step.Covariance.FULL;
        sums = new double[dimension];
        products = new double[full ? dimension : 1][];
        Arrays.setAll(products, row -> new double[full ? row + 1 : dimension]);
    }

    /** The weight of frames so far. */
    double count() {
        return count;
    }

    void add(double[] frame, double weight) {
        count += weight;
        if (products.length == 1) {
            double[] squares = products[0];
            for (int d = 0; d < sums.length; d++) {
                double weighted = weight * frame[d];
                sums[d] += weighted;
                squares[d] += weighted * frame[d];
            }
            return;
        }
        addScaled(frame, weight, sums);
        for (int row = 0; row < products.length; row++) {
            addScaled(frame, weight * frame[row], products[row]);
        }
    }

    Moments add(Moments other) {
        count += other.count;
        addScaled(other.sums, 1, sums);
        for (int row = 0; row < products.length; row++) {
            addScaled(other.products[row], 1, products[row]);
        }
        return this;
    }

    /** Gives the frames so far this weight in all. */
    void scaleTo(double weight) {
        MathArrays.scaleInPlace(weight / count, sums);
        for (double[] row : products) {
            MathArrays.scaleInPlace(weight / count, row);
        }
        count = weight;
    }

    static void addScaled(double[] values, double scale, double[] totals) {
        for (int i = 0; i < totals.length; i++) {
            totals[i] += scale * values[i];
        }
    }

    /** Copies a frame into an array of doubles, which the sums' loops need in order to be vectorised. */
    static double[] widen(float[] frame, double[] wide) {
        for (int d = 0; d < wide.length; d++) {
            wide[d] = frame[d];
        }
        return wide;
    }

    double[] mean() {
        return MathArrays.scale(1 / count, sums);
    }

    double variance(int d) {
        return products[products.length == 1 ? 0 : d][d] / count - (sums[d] / count) * (sums[d] / count);
    }

    /** For {@code column ≤ row}, and only if products were gathered. */
    double covariance(int row, int column) {
        return products[row][column] / count - (sums[row] / count) * (sums[column] / count);
    }
}
