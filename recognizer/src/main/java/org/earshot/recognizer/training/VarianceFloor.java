package org.earshot.recognizer.training;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.earshot.recognizer.hmm.Gaussian;

/** Turns sums into Gaussians that are never narrower than a floor, in any direction. */
final class VarianceFloor {
    /** For a value that never varies at all. */
    private static final double LEAST_VARIANCE = 1e-10;

    private final double[] floors;

    VarianceFloor(Moments global, double fraction) {
        floors = new double[global.mean().length];
        Arrays.setAll(floors, d -> Math.max(LEAST_VARIANCE, fraction * global.variance(d)));
    }

    Gaussian.Diagonal diagonal(Moments moments) {
        double[] variances = new double[floors.length];
        Arrays.setAll(variances, d -> Math.max(floors[d], moments.variance(d)));
        return new Gaussian.Diagonal(moments.mean(), variances);
    }

    /**
     * Correlations are shrunk as if as many uncorrelated frames had been seen as there are dimensions, which steadies
     * thin data. Then eigenvalues are raised to 1 in units of the floor, which mends dependent dimensions.
     */
    Gaussian.Full full(Moments moments) {
        int size = floors.length;
        double shrinkage = moments.count() / (moments.count() + size);
        RealMatrix scaled = new Array2DRowRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double value = moments.covariance(i, j) * (i == j ? 1 : shrinkage) / Math.sqrt(floors[i] * floors[j]);
                scaled.setEntry(i, j, value);
                scaled.setEntry(j, i, value);
            }
        }
        RealMatrix factor = new CholeskyDecomposition(raised(scaled), 1e-6, 0).getL();
        double[][] rows = new double[size][];
        Arrays.setAll(rows, i -> MathArrays.scale(Math.sqrt(floors[i]), Arrays.copyOf(factor.getRow(i), i + 1)));
        return new Gaussian.Full(moments.mean(), rows);
    }

    private static RealMatrix raised(RealMatrix covariance) {
        EigenDecomposition eigen = new EigenDecomposition(covariance);
        RealMatrix raised = covariance;
        for (int i = 0; i < covariance.getRowDimension(); i++) {
            if (eigen.getRealEigenvalue(i) < 1) {
                RealVector direction = eigen.getEigenvector(i);
                raised = raised.add(direction.outerProduct(direction).scalarMultiply(1 - eigen.getRealEigenvalue(i)));
            }
        }
        return raised;
    }

    /** The log likelihood of frames under their own diagonal Gaussian, less a constant for each frame. */
    double fit(Moments moments) {
        double logDeterminant = 0;
        for (int d = 0; d < floors.length; d++) {
            logDeterminant += Math.log(Math.max(floors[d], moments.variance(d)));
        }
        return moments.count() == 0 ? 0 : -0.5 * moments.count() * logDeterminant;
    }
}
