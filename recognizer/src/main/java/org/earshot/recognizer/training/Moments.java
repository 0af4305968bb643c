package org.earshot.recognizer.training;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/** Weighted sums of frames, from which a Gaussian is estimated. */
final class Moments {
    private final int dimension;

    /** The sums of the values and then of their squares. One long loop is vectorised better than two short ones. */
    private final double[] sums;

    /** For a full covariance, the rows of products below the diagonal. */
    private final double[][] products;

    private double count;

    Moments(int dimension, Step.Covariance covariance) {
        this.dimension = dimension;
        sums = new double[2 * dimension];
        products = new double[covariance == Step.Covariance.FULL ? dimension : 0][];
        Arrays.setAll(products, double[]::new);
    }

    /** Of every frame of some utterances, with a diagonal covariance. */
    static Moments of(List<float[][]> utterances, int dimension) {
        Moments all = new Moments(dimension, Step.Covariance.DIAGONAL);
        double[] wide = wideFrame(dimension);
        for (float[][] frames : utterances) {
            for (float[] frame : frames) {
                all.add(widen(frame, wide), 1);
            }
        }
        return all;
    }

    /** The weight of frames so far. */
    double count() {
        return count;
    }

    /** Adds a frame that {@link #widen} has prepared. */
    void add(double[] frame, double weight) {
        count += weight;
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

    /** Room for a frame of this many values, as {@link #add} takes it. */
    static double[] wideFrame(int dimension) {
        return new double[2 * dimension];
    }

    /** Fills a wide frame with a frame's values and their squares. */
    static double[] widen(float[] frame, double[] wide) {
        for (int d = 0; d < frame.length; d++) {
            double value = frame[d];
            wide[d] = value;
            wide[frame.length + d] = value * value;
        }
        return wide;
    }

    double[] mean() {
        return MathArrays.scale(1 / count, Arrays.copyOf(sums, dimension));
    }

    double variance(int d) {
        return covariance(d, d);
    }

    /** For {@code column ≤ row}; off the diagonal, only if products were gathered. */
    double covariance(int row, int column) {
        double sum = row == column ? sums[dimension + row] : products[row][column];
        return sum / count - (sums[row] / count) * (sums[column] / count);
    }
}
