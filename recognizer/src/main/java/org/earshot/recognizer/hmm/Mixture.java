package org.earshot.recognizer.hmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;

/** A state's density: a weighted sum of Gaussians. */
@API(status = API.Status.INTERNAL)
public record Mixture(double[] weights, List<Gaussian> components) {
    /** The scoring kernels' logarithm is accurate up to this many. */
    public static final int MAX_COMPONENTS = 256;

    private static final double SPLIT_DEVIATIONS = 0.2;

    public Mixture {
        components = List.copyOf(components);
        if (weights.length != components.size() || weights.length > MAX_COMPONENTS) {
            throw new IllegalArgumentException("a mixture needs a weight a Gaussian, and at most " + MAX_COMPONENTS);
        }
        if (!Arrays.stream(weights).allMatch(weight -> weight > 0) || Math.abs(StatUtils.sum(weights) - 1) > 1e-6) {
            throw new IllegalArgumentException("mixture weights must be positive and sum to 1");
        }
    }

    public static Mixture of(Gaussian only) {
        return new Mixture(new double[] {1}, List.of(only));
    }

    public int size() {
        return weights.length;
    }

    /** Splits the heaviest component, 0.2 standard deviations each way, until there are this many. */
    public Mixture grownTo(int size) {
        if (size <= size()) {
            return this;
        }
        double[] grown = Arrays.copyOf(weights, size);
        List<Gaussian> gaussians = new ArrayList<>(components);
        while (gaussians.size() < size) {
            int heaviest = new ArrayRealVector(grown, false).getMaxIndex();
            grown[heaviest] /= 2;
            grown[gaussians.size()] = grown[heaviest];
            gaussians.add(shifted(gaussians.get(heaviest), -SPLIT_DEVIATIONS));
            gaussians.set(heaviest, shifted(gaussians.get(heaviest), SPLIT_DEVIATIONS));
        }
        return new Mixture(grown, gaussians);
    }

    private static Gaussian shifted(Gaussian gaussian, double deviations) {
        double[] mean = gaussian.mean().clone();
        Arrays.setAll(mean, d -> mean[d] + deviations * Math.sqrt(gaussian.variance(d)));
        return gaussian.withMean(mean);
    }
}
