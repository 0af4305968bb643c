package org.earshot.recognizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.ContextTree;
import org.earshot.recognizer.hmm.Gaussian;
import org.earshot.recognizer.hmm.Mixture;
import org.earshot.recognizer.hmm.Unit;
import org.earshot.recognizer.training.Example;

/** Small random models and data, and the textbook formula to check the fast code against. */
public final class Toys {
    private Toys() {}

    public static float[][] frames(Random random, int length, int dimension) {
        float[][] frames = new float[length][dimension];
        for (float[] frame : frames) {
            for (int d = 0; d < dimension; d++) {
                frame[d] = (float) random.nextGaussian();
            }
        }
        return frames;
    }

    public static Mixture mixture(Random random, int size, int dimension, boolean full) {
        List<Gaussian> gaussians = new ArrayList<>();
        for (int m = 0; m < size; m++) {
            double[] mean = random.doubles(dimension, -1, 1).toArray();
            double[][] factor = new double[dimension][];
            for (int d = 0; d < dimension; d++) {
                factor[d] = random.doubles(d + 1, -0.2, 0.2).toArray();
                factor[d][d] = 0.7 + random.nextDouble();
            }
            gaussians.add(
                    full
                            ? new Gaussian.Full(mean, factor)
                            : new Gaussian.Diagonal(
                                    mean, random.doubles(dimension, 0.5, 2).toArray()));
        }
        return new Mixture(
                MathArrays.normalizeArray(random.doubles(size, 0.1, 1).toArray(), 1), gaussians);
    }

    public static double logLikelihood(Mixture mixture, float[] frame) {
        double[] x = IntStream.range(0, frame.length).mapToDouble(d -> frame[d]).toArray();
        double sum = 0;
        for (int m = 0; m < mixture.size(); m++) {
            Gaussian gaussian = mixture.components().get(m);
            RealMatrix factor = new Array2DRowRealMatrix(x.length, x.length);
            for (int d = 0; d < x.length; d++) {
                factor.setEntry(d, d, Math.sqrt(gaussian.variance(d)));
                if (gaussian instanceof Gaussian.Full full) {
                    factor.setRow(d, Arrays.copyOf(full.cholesky()[d], x.length));
                }
            }
            RealVector z = new ArrayRealVector(MathArrays.ebeSubtract(x, gaussian.mean()));
            MatrixUtils.solveLowerTriangularSystem(factor, z);
            double scale = Math.pow(2 * Math.PI, x.length / 2.0) * new LUDecomposition(factor).getDeterminant();
            sum += mixture.weights()[m] * Math.exp(-z.dotProduct(z) / 2) / scale;
        }
        return Math.log(sum);
    }

    /** Two-state units a and b whose states depend on both neighbours, a three-state silence and a pause. */
    public static AcousticModel contextModel(Random random) {
        List<Unit> units = new ArrayList<>(List.of(Unit.silence(3, 0)));
        int density = 3;
        for (String name : List.of("a", "b")) {
            List<ContextTree> states = new ArrayList<>();
            for (ContextTree.Side side : ContextTree.Side.values()) {
                ContextTree.Question question = new ContextTree.Question(side, Set.of(random.nextInt(3)));
                states.add(new ContextTree.Fork(
                        question, new ContextTree.Leaf(density++), new ContextTree.Leaf(density++)));
            }
            double stay = 0.2 + 0.6 * random.nextDouble();
            units.add(new Unit(name, states, new double[][] {{stay, 1 - stay, 0}, {0, 1 - stay, stay}, {1, 0, 0}}));
        }
        units.add(Unit.pause(units.get(0)));
        return new AcousticModel(
                units,
                Stream.generate(() -> mixture(random, 2, 2, false))
                        .limit(density)
                        .toList());
    }

    /** Speech in which each letter of a word is three steady sounds of its own, between silences. */
    public static List<Example> examples(Random random, List<String> vocabulary, int count) {
        List<Example> examples = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<String> words = random.ints(1 + random.nextInt(4), 0, vocabulary.size())
                    .mapToObj(vocabulary::get)
                    .toList();
            List<float[]> frames = new ArrayList<>();
            hold(frames, 0, 8, random);
            for (char letter : String.join("", words).toCharArray()) {
                IntStream.range(0, 3).forEach(part -> hold(frames, 3 * letter + part, 3 + random.nextInt(3), random));
            }
            hold(frames, 0, 8, random);
            examples.add(new Example("u" + i, words, frames.toArray(float[][]::new)));
        }
        return examples;
    }

    private static void hold(List<float[]> frames, long sound, int length, Random random) {
        float[] centre = frames(new Random(new SplittableRandom(sound).nextLong()), 1, 6)[0];
        for (float[] frame : frames(random, length, centre.length)) {
            for (int d = 0; d < frame.length; d++) {
                frame[d] += 3 * centre[d];
            }
            frames.add(frame);
        }
    }
}
