package org.earshot.recognizer.training;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.earshot.recognizer.hmm.Gaussian;
import org.earshot.recognizer.hmm.Mixture;

/**
 * A model's Gaussians, laid out to share an aligned frame among those of its state. Transforms are estimated row by
 * row, which needs diagonal covariances, so a full one counts as its diagonal.
 */
final class Components {

    /** The constant is the log of the weight and of the normalising factor. */
    record Component(double weight, double constant, float[] mean, float[] precisions) {}

    private final Component[][] byDensity;

    Components(List<Mixture> densities) {
        byDensity = densities.stream()
                .map(mixture -> IntStream.range(0, mixture.size())
                        .mapToObj(m -> component(
                                mixture.weights()[m], mixture.components().get(m)))
                        .toArray(Component[]::new))
                .toArray(Component[][]::new);
    }

    private static Component component(double weight, Gaussian gaussian) {
        float[] mean = new float[gaussian.mean().length];
        float[] precisions = new float[mean.length];
        double constant = Math.log(weight);
        for (int d = 0; d < mean.length; d++) {
            mean[d] = (float) gaussian.mean()[d];
            precisions[d] = (float) (1 / gaussian.variance(d));
            constant += 0.5 * Math.log(precisions[d]);
        }
        return new Component(weight, constant, mean, precisions);
    }

    Component[] of(int density) {
        return byDensity[density];
    }

    /** The probability that each of a density's Gaussians gave a frame. */
    double[] posteriors(int density, float[] frame) {
        Component[] components = byDensity[density];
        if (components.length == 1) {
            return new double[] {1};
        }
        double[] posteriors = new double[components.length];
        double best = Double.NEGATIVE_INFINITY;
        for (int m = 0; m < components.length; m++) {
            posteriors[m] = components[m].constant() - 0.5 * distance(components[m], frame);
            best = Math.max(best, posteriors[m]);
        }
        double sum = 0;
        for (int m = 0; m < components.length; m++) {
            posteriors[m] = Exponential.of(posteriors[m] - best);
            sum += posteriors[m];
        }
        MathArrays.scaleInPlace(1 / sum, posteriors);
        return posteriors;
    }

    private static float distance(Component component, float[] frame) {
        float[] mean = component.mean();
        float[] precisions = component.precisions();
        float sum = 0;
        for (int d = 0; d < frame.length; d++) {
            float difference = frame[d] - mean[d];
            sum += difference * difference * precisions[d];
        }
        return sum;
    }
}
