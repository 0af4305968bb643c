package org.earshot.recognizer.training;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.earshot.recognizer.transform.Affine;

/**
 * Finds the transform {@code W = [A b]} that maximises {@code β·log|det A| + Σ (wᵢ·kᵢ − ½·wᵢ·Gᵢ·wᵢᵀ)}, one row at a
 * time (Gales, 1998). That is fMLLR's objective, and with no k and no b it is MLLT's.
 */
final class RowUpdates {
    private static final int SWEEPS = 20;

    private final double beta;
    private final RealMatrix[] inverseGs;
    private final double[][] ks;
    private final double[][] rows;
    /** The columns of the inverse of A, which are in proportion to the cofactors of its rows. */
    private final double[][] cofactors;

    private RowUpdates(double beta, double[][][] gs, double[][] ks) {
        this.beta = beta;
        this.ks = ks;
        inverseGs = Arrays.stream(gs)
                .map(g -> new CholeskyDecomposition(new Array2DRowRealMatrix(g, false), 1e-6, 0)
                        .getSolver()
                        .getInverse())
                .toArray(RealMatrix[]::new);
        rows = new double[gs.length][gs[0].length];
        cofactors = new double[gs.length][gs[0].length];
        for (int i = 0; i < gs.length; i++) {
            rows[i][i] = 1;
            cofactors[i][i] = 1;
        }
    }

    /** Starts from the identity. There is no answer if some G is singular. */
    static Optional<Affine> maximise(double beta, double[][][] gs, double[][] ks) {
        RowUpdates updates;
        try {
            updates = new RowUpdates(beta, gs, ks);
        } catch (NonPositiveDefiniteMatrixException e) {
            return Optional.empty();
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            IntStream.range(0, gs.length).forEach(updates::update);
        }
        return Optional.of(Affine.of(Arrays.stream(updates.rows)
                .map(row -> Arrays.copyOf(row, gs.length + 1))
                .toArray(double[][]::new)));
    }

    /** The best row is {@code G⁻¹(α·c + k)}, where α is a root of a quadratic. The root nearer zero gives more. */
    private void update(int i) {
        double[] direction = inverseGs[i].operate(cofactors[i]);
        double a = dot(direction, cofactors[i]);
        double b = dot(direction, ks[i]);
        double root = Math.sqrt(b * b + 4 * a * beta);
        double alpha = 2 * beta / (b < 0 ? b - root : b + root);
        double[] target = ks[i].clone();
        Moments.addScaled(cofactors[i], alpha, target);
        rows[i] = inverseGs[i].operate(target);
        // Sherman and Morrison's formula keeps the inverse in step with the new row.
        MathArrays.scaleInPlace(1 / dot(rows[i], cofactors[i]), cofactors[i]);
        for (int j = 0; j < rows.length; j++) {
            if (j != i) {
                Moments.addScaled(cofactors[i], -dot(rows[i], cofactors[j]), cofactors[j]);
            }
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
