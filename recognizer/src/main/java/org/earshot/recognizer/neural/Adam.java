package org.earshot.recognizer.neural;

import java.util.List;

/**
 * Kingma and Ba's optimiser for one array of weights. It also keeps their running average, which is steadier than the
 * weights themselves and spares a schedule for the learning rate.
 */
final class Adam {
    private static final float FIRST_MEMORY = 0.9f;
    private static final float SECOND_MEMORY = 0.999f;
    private static final float EPSILON = 1e-6f;
    /** Keeps the moments of an idle unit from sinking to subnormal numbers, which are slow. */
    private static final float LEAST_GRADIENT = 1e-15f;
    /** The average reaches back over about this share of the steps so far. */
    private static final float AVERAGED_SHARE = 0.1f;

    private final float[] weights;
    private final float[] average;
    private final List<float[]> gradients;
    private final double learningRate;
    private final float[] first;
    private final float[] second;
    private int steps;

    /**
     * Prepares to change the weights and their average in place.
     *
     * @param gradients the parts of a batch's gradient, which are filled before each step
     */
    Adam(float[] weights, float[] average, List<float[]> gradients, double learningRate) {
        this.weights = weights;
        this.average = average;
        this.gradients = gradients;
        this.learningRate = learningRate;
        first = new float[weights.length];
        second = new float[weights.length];
    }

    void step() {
        steps++;
        float[] gradient = gradients.get(0);
        for (float[] part : gradients.subList(1, gradients.size())) {
            blend(gradient, 1, part, 1);
        }
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] += LEAST_GRADIENT;
        }
        blend(first, FIRST_MEMORY, gradient, 1 - FIRST_MEMORY);
        for (int i = 0; i < gradient.length; i++) {
            second[i] = SECOND_MEMORY * second[i] + (1 - SECOND_MEMORY) * gradient[i] * gradient[i];
        }
        float rate = (float) (learningRate
                * Math.sqrt(1 - StrictMath.pow(SECOND_MEMORY, steps))
                / (1 - StrictMath.pow(FIRST_MEMORY, steps)));
        for (int i = 0; i < gradient.length; i++) {
            weights[i] -= rate * first[i] / ((float) Math.sqrt(second[i]) + EPSILON);
        }
        float share = Math.min(1, 1 / (AVERAGED_SHARE * steps));
        blend(average, 1 - share, weights, share);
    }

    private static void blend(float[] into, float kept, float[] from, float taken) {
        for (int i = 0; i < into.length; i++) {
            into[i] = kept * into[i] + taken * from[i];
        }
    }
}
