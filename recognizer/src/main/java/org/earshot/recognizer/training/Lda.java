package org.earshot.recognizer.training;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.earshot.corpora.text.InputException;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.transform.Affine;
import org.earshot.recognizer.transform.FeatureTransform;
import org.earshot.recognizer.transform.Matrix;
import org.earshot.recognizer.transform.Splicing;

/**
 * Linear discriminant analysis: the directions among spliced frames that best tell the states of speech apart, scaled
 * to a variance of one within a state.
 */
final class Lda {
    /**
     * Directions with less variance than this, among values whose own is one, are dropped. Deltas are sums of their
     * neighbours, so spliced frames have many that hold only rounding errors.
     */
    private static final double LEAST_VARIANCE = 1e-4;

    private static final int BLOCK = 128;
    private static final int MAX_INPUTS = 1000;

    private final Splicing splicing;
    private final int inputs;
    private final int silence;
    /** Near the mean of the inputs. It is taken off first, as floats would lose small variances beside large means. */
    private final float[] centre;

    private final double[][] products;
    private final double[][] classSums;
    private final long[] classCounts;

    private Lda(AcousticModel model, Splicing splicing, float[] centre) {
        this.splicing = splicing;
        this.centre = centre;
        inputs = centre.length;
        silence = model.units().get(AcousticModel.SILENCE).length();
        products = new double[inputs][inputs];
        classSums = new double[model.densities().size()][inputs];
        classCounts = new long[classSums.length];
    }

    /**
     * It keeps fewer values than the shape asks for if the frames or the states span no more.
     *
     * @throws InputException if the spliced frames are too long, or never vary
     */
    static FeatureTransform estimate(
            LdaShape shape, AcousticModel model, List<float[][]> utterances, List<int[]> alignments) {
        Splicing splicing = new Splicing(shape.splice());
        double[] mean = Moments.of(utterances, model.dimension()).mean();
        float[] centre = new float[splicing.width() * mean.length];
        if (centre.length > MAX_INPUTS) {
            throw new InputException("LDA takes at most " + MAX_INPUTS + " values, and " + splicing.width()
                    + " frames hold " + centre.length + "; give a smaller ldaSplice");
        }
        IntStream.range(0, centre.length).forEach(input -> centre[input] = (float) mean[input % mean.length]);
        Lda total = new Lda(model, splicing, centre);
        Chunks.forEach(
                utterances.size(),
                indices -> {
                    Lda part = new Lda(model, splicing, centre);
                    Arrays.stream(indices).forEach(index -> part.add(utterances.get(index), alignments.get(index)));
                    return part;
                },
                total::add);
        return new FeatureTransform(splicing, total.solve(shape.dimensions()));
    }

    private void add(float[][] frames, int[] alignment) {
        int[] speech = IntStream.range(0, alignment.length)
                .filter(t -> alignment[t] >= silence)
                .toArray();
        Matrix sums = new Matrix(inputs, inputs);
        for (int from = 0; from < speech.length; from += BLOCK) {
            Matrix rows = new Matrix(Math.min(BLOCK, speech.length - from), inputs);
            float[] values = rows.values();
            for (int row = 0; row < rows.rows(); row++) {
                splicing.fill(rows, row, frames, speech[from + row]);
                int density = alignment[speech[from + row]];
                classCounts[density]++;
                for (int input = 0; input < inputs; input++) {
                    values[row * inputs + input] -= centre[input];
                    classSums[density][input] += values[row * inputs + input];
                }
            }
            sums.addProduct(rows.transposed(), rows);
        }
        for (int i = 0; i < inputs; i++) {
            for (int j = 0; j < inputs; j++) {
                products[i][j] += sums.get(i, j);
            }
        }
    }

    private void add(Lda other) {
        IntStream.range(0, inputs).forEach(i -> Moments.addScaled(other.products[i], 1, products[i]));
        for (int density = 0; density < classSums.length; density++) {
            Moments.addScaled(other.classSums[density], 1, classSums[density]);
            classCounts[density] += other.classCounts[density];
        }
    }

    private Affine solve(int dimensions) {
        double frames = Arrays.stream(classCounts).sum();
        RealVector mean = new ArrayRealVector(inputs);
        Arrays.stream(classSums).forEach(sum -> mean.combineToSelf(1, 1 / frames, new ArrayRealVector(sum, false)));
        RealMatrix whitening = whitening(new Array2DRowRealMatrix(products, false)
                .scalarMultiply(1 / frames)
                .subtract(mean.outerProduct(mean)));
        RealMatrix spread = MatrixUtils.createRealMatrix(IntStream.range(0, classSums.length)
                .filter(density -> classCounts[density] > 0)
                .mapToObj(density -> whitening
                        .operate(new ArrayRealVector(classSums[density])
                                .mapDivide((double) classCounts[density])
                                .subtract(mean))
                        .mapMultiply(Math.sqrt(classCounts[density] / frames))
                        .toArray())
                .toArray(double[][]::new));
        EigenDecomposition between = eigen(spread.transpose().multiply(spread));
        double[][] outputs = new double
                [Math.min(dimensions, Math.min(whitening.getRowDimension(), Math.max(1, spread.getRowDimension() - 1)))]
                [];
        for (int output = 0; output < outputs.length; output++) {
            double within = Math.max(LEAST_VARIANCE, 1 - between.getRealEigenvalue(output));
            RealVector weights =
                    whitening.preMultiply(between.getEigenvector(output)).mapDivide(Math.sqrt(within));
            double offset = -IntStream.range(0, inputs)
                    .mapToDouble(input -> weights.getEntry(input) * (centre[input] + mean.getEntry(input)))
                    .sum();
            outputs[output] = weights.append(offset).toArray();
        }
        return Affine.of(outputs);
    }

    /** A row for each direction that varies, which gives it a variance of one. */
    private RealMatrix whitening(RealMatrix covariance) {
        double[] scales = new double[inputs];
        Arrays.setAll(scales, i -> covariance.getEntry(i, i) > 1e-10 ? 1 / Math.sqrt(covariance.getEntry(i, i)) : 0);
        if (StatUtils.max(scales) == 0) {
            throw new InputException("LDA needs frames of speech that vary, and there are none");
        }
        RealMatrix scaling = MatrixUtils.createRealDiagonalMatrix(scales);
        EigenDecomposition correlation = eigen(scaling.multiply(covariance).multiply(scaling));
        return MatrixUtils.createRealMatrix(IntStream.range(0, inputs)
                .filter(i -> correlation.getRealEigenvalue(i) > LEAST_VARIANCE)
                .mapToObj(i -> scaling.operate(correlation.getEigenvector(i))
                        .mapDivide(Math.sqrt(correlation.getRealEigenvalue(i)))
                        .toArray())
                .toArray(double[][]::new));
    }

    /** Only for a matrix that is symmetric to the last bit do the eigenvalues come real and from the largest down. */
    private static EigenDecomposition eigen(RealMatrix symmetric) {
        return new EigenDecomposition(symmetric.add(symmetric.transpose()).scalarMultiply(0.5));
    }
}
