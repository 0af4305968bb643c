package org.earshot.recognizer.kernel;

import java.util.List;
import org.apiguardian.api.API;
import org.earshot.recognizer.hmm.Gaussian;
import org.earshot.recognizer.hmm.Mixture;

/** Densities packed for a kernel. Threads share a scorer; each takes its own {@link Likelihoods} from it. */
@API(status = API.Status.INTERNAL)
public final class Scorer {
    private static final Kernel BEST = bestKernel();
    private static final double ROOT_HALF = Math.sqrt(0.5);

    private final Kernel kernel;
    private final int dimension;
    private final float[][][] packed;

    /** Uses the Vector API if the JVM has that module, and plain loops if not. */
    public Scorer(List<Mixture> densities) {
        this(densities, BEST);
    }

    Scorer(List<Mixture> densities, Kernel kernel) {
        this.kernel = kernel;
        dimension = densities.get(0).components().get(0).mean().length;
        packed = densities.stream().map(Scorer::pack).toArray(float[][][]::new);
    }

    /** The kernel in use: {@code vector} or {@code loop}. They round differently, so results may differ slightly. */
    public static String kernelName() {
        return BEST.name();
    }

    private static Kernel bestKernel() {
        try {
            // By name, so that a JVM without the module never links the class.
            Class.forName("jdk.incubator.vector.FloatVector");
            return Class.forName(Scorer.class.getPackageName() + ".VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            return new LoopKernel();
        }
    }

    public Likelihoods newLikelihoods() {
        return new Likelihoods(kernel, packed, dimension);
    }

    private static float[][] pack(Mixture mixture) {
        float[][] gaussians = new float[mixture.size()][];
        for (int m = 0; m < gaussians.length; m++) {
            Gaussian gaussian = mixture.components().get(m);
            double constant = Math.log(mixture.weights()[m]) - 0.5 * gaussian.mean().length * Math.log(2 * Math.PI);
            gaussians[m] = gaussian instanceof Gaussian.Full full
                    ? packFull(full, constant)
                    : packDiagonal(gaussian, constant);
        }
        return gaussians;
    }

    private static float[] packDiagonal(Gaussian gaussian, double constant) {
        double[] mean = gaussian.mean();
        float[] packed = new float[1 + 2 * mean.length];
        double logDeterminant = 0;
        for (int d = 0; d < mean.length; d++) {
            packed[1 + 2 * d] = (float) Math.sqrt(0.5 / gaussian.variance(d));
            packed[2 + 2 * d] = (float) (-mean[d] * packed[1 + 2 * d]);
            logDeterminant += Math.log(gaussian.variance(d));
        }
        packed[0] = (float) (constant - logDeterminant / 2);
        return packed;
    }

    /** The scales are the rows of the inverse Cholesky factor, found by forward substitution. */
    private static float[] packFull(Gaussian.Full gaussian, double constant) {
        double[][] factor = gaussian.cholesky();
        int size = factor.length;
        double[][] inverse = new double[size][size];
        float[] packed = new float[1 + size * (size + 3) / 2];
        int next = 1;
        double logRootDeterminant = 0;
        for (int i = 0; i < size; i++) {
            double offset = 0;
            for (int j = 0; j <= i; j++) {
                double sum = i == j ? 1 : 0;
                for (int k = j; k < i; k++) {
                    sum -= factor[i][k] * inverse[k][j];
                }
                inverse[i][j] = sum / factor[i][i];
                packed[next] = (float) (ROOT_HALF * inverse[i][j]);
                offset -= packed[next++] * gaussian.mean()[j];
            }
            packed[next++] = (float) offset;
            logRootDeterminant += Math.log(factor[i][i]);
        }
        packed[0] = (float) (constant - logRootDeterminant);
        return packed;
    }
}
