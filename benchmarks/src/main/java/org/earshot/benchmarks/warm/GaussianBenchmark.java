package org.earshot.benchmarks.warm;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.recognizer.hmm.Gaussian;
import org.earshot.recognizer.hmm.Mixture;
import org.earshot.recognizer.kernel.Likelihoods;
import org.earshot.recognizer.kernel.Scorer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Every mixture of a CENSREC-sized model, 176 of 20 Gaussians in 39 dimensions, on 256 frames. */
@State(Scope.Thread)
public class GaussianBenchmark {
    private static final int DIMENSION = 39;
    private static final int MIXTURES = 176;
    private static final int COMPONENTS = 20;

    private final Random random = new Random(1);
    private final float[][] frames =
            Stream.generate(() -> floats(-1, 1)).limit(256).toArray(float[][]::new);
    private final float[][] means =
            Stream.generate(() -> floats(-1, 1)).limit(MIXTURES * COMPONENTS).toArray(float[][]::new);
    private final float[][] precisions =
            Stream.generate(() -> floats(0.5, 2)).limit(means.length).toArray(float[][]::new);
    private final double[] constants = Arrays.stream(precisions)
            .mapToDouble(row -> -Math.log(COMPONENTS)
                    + IntStream.range(0, DIMENSION)
                            .mapToDouble(d -> Math.log(row[d] / (2 * Math.PI)) / 2)
                            .sum())
            .toArray();
    private final Likelihoods likelihoods =
            new Scorer(IntStream.range(0, MIXTURES).mapToObj(this::mixture).toList()).newLikelihoods();

    private float[] floats(double least, double most) {
        float[] values = new float[DIMENSION];
        for (int d = 0; d < DIMENSION; d++) {
            values[d] = (float) random.nextDouble(least, most);
        }
        return values;
    }

    private Mixture mixture(int index) {
        return new Mixture(
                DoubleStream.generate(() -> 1.0 / COMPONENTS).limit(COMPONENTS).toArray(),
                IntStream.range(index * COMPONENTS, (index + 1) * COMPONENTS)
                        .<Gaussian>mapToObj(g -> new Gaussian.Diagonal(
                                IntStream.range(0, DIMENSION)
                                        .mapToDouble(d -> means[g][d])
                                        .toArray(),
                                IntStream.range(0, DIMENSION)
                                        .mapToDouble(d -> 1.0 / precisions[g][d])
                                        .toArray()))
                        .toList());
    }

    @Setup
    public void requireTheSameAnswer() {
        if (Math.abs(loops() / naive() - 1) > 1e-5) {
            throw new IllegalStateException("the kernel gives " + loops() + " and the naive loop " + naive());
        }
    }

    @Benchmark
    @Fork(jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0"})
    public double vectors() {
        return loops();
    }

    @Benchmark
    public double loops() {
        double total = 0;
        likelihoods.load(frames);
        for (int t = 0; t < frames.length; t++) {
            likelihoods.moveTo(t);
            for (int mixture = 0; mixture < MIXTURES; mixture++) {
                total += likelihoods.of(mixture);
            }
        }
        return total;
    }

    /** A frame and a Gaussian at a time, with its constants worked out beforehand. */
    @Benchmark
    public double naive() {
        double total = 0;
        double[] scores = new double[COMPONENTS];
        for (float[] frame : frames) {
            for (int mixture = 0; mixture < MIXTURES; mixture++) {
                double best = Double.NEGATIVE_INFINITY;
                for (int m = 0; m < COMPONENTS; m++) {
                    int g = mixture * COMPONENTS + m;
                    float distance = 0;
                    for (int d = 0; d < DIMENSION; d++) {
                        float difference = frame[d] - means[g][d];
                        distance += difference * difference * precisions[g][d];
                    }
                    scores[m] = constants[g] - distance / 2;
                    best = Math.max(best, scores[m]);
                }
                double sum = 0;
                for (double score : scores) {
                    sum += Math.exp(score - best);
                }
                total += best + Math.log(sum);
            }
        }
        return total;
    }
}
