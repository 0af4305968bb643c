package org.earshot.recognizer.hmm;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;

/** A normal density. Its arrays are shared, not copied. */
@API(status = API.Status.INTERNAL)
public sealed interface Gaussian {
    double[] mean();

    /** The variance along one axis. */
    double variance(int dimension);

    Gaussian withMean(double[] newMean);

    /** Independent dimensions. */
    record Diagonal(double[] mean, double[] variances) implements Gaussian {
        public Diagonal {
            requireFinite(mean);
            if (variances.length != mean.length
                    || !Arrays.stream(variances).allMatch(v -> v > 0 && Double.isFinite(v))) {
                throw new IllegalArgumentException("each mean needs a positive, finite variance");
            }
        }

        @Override
        public double variance(int dimension) {
            return variances[dimension];
        }

        @Override
        public Gaussian withMean(double[] newMean) {
            return new Diagonal(newMean, variances);
        }
    }

    /**
     * Correlated dimensions.
     *
     * @param cholesky the rows of the lower triangular L whose {@code L·Lᵀ} is the covariance; row i has i + 1 values.
     *     In this form a covariance cannot fail to be positive definite.
     */
    record Full(double[] mean, double[][] cholesky) implements Gaussian {
        public Full {
            requireFinite(mean);
            for (int i = 0; i < mean.length; i++) {
                if (cholesky.length != mean.length || cholesky[i].length != i + 1 || cholesky[i][i] <= 0) {
                    throw new IllegalArgumentException("the factor must be triangular, with a positive diagonal");
                }
                requireFinite(cholesky[i]);
            }
        }

        @Override
        public double variance(int dimension) {
            return StatUtils.sumSq(cholesky[dimension]);
        }

        @Override
        public Gaussian withMean(double[] newMean) {
            return new Full(newMean, cholesky);
        }
    }

    private static void requireFinite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("a Gaussian cannot hold " + value);
            }
        }
    }
}
