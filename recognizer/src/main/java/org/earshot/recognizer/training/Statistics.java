package org.earshot.recognizer.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.Gaussian;
import org.earshot.recognizer.hmm.Mixture;
import org.earshot.recognizer.hmm.Unit;
import org.earshot.recognizer.kernel.Likelihoods;

/** What one pass gathers: expected counts of transitions, and sums for each Gaussian. */
final class Statistics {
    /** A share of a frame too small to be worth adding. */
    private static final double NEGLIGIBLE = 1e-5;

    /** Keeps every arc and component alive. */
    private static final double LEAST_PROBABILITY = 1e-5;
    /** A Gaussian with fewer frames keeps its old shape. */
    private static final double FEWEST_FRAMES = 3;

    private final AcousticModel model;
    private final Step.Covariance covariance;
    private final double[] transitionCounts;
    /** Made when first needed, since a few utterances touch few states. */
    private final Moments[][] moments;

    private final double[] shares = new double[Mixture.MAX_COMPONENTS];
    private double logLikelihood;
    private long frames;

    Statistics(AcousticModel model, Step.Covariance covariance) {
        this.model = model;
        this.covariance = covariance;
        transitionCounts = new double[model.transitionProbabilities().length];
        moments = new Moments[model.densities().size()][0];
    }

    void addUtterance(double utteranceLogLikelihood, int length) {
        logLikelihood += utteranceLogLikelihood;
        frames += length;
    }

    void addTransition(int transition, double count) {
        transitionCounts[transition] += count;
    }

    /** Shares the probability of being in a state at frame t among the state's Gaussians. */
    void addFrame(int density, int t, double[] frame, double occupancy, Likelihoods likelihoods) {
        if (occupancy < NEGLIGIBLE) {
            return;
        }
        Moments[] components = momentsOf(density);
        if (components.length == 1) {
            components[0].add(frame, occupancy);
            return;
        }
        double scale = occupancy / likelihoods.shares(density, t, shares);
        for (int m = 0; m < components.length; m++) {
            if (scale * shares[m] >= NEGLIGIBLE) {
                components[m].add(frame, scale * shares[m]);
            }
        }
    }

    /** Adds a frame that is known to be in a density, with its Gaussians' posteriors. */
    void addFrame(int density, double[] frame, double[] posteriors) {
        Moments[] components = momentsOf(density);
        for (int m = 0; m < components.length; m++) {
            if (posteriors[m] >= NEGLIGIBLE) {
                components[m].add(frame, posteriors[m]);
            }
        }
    }

    private Moments[] momentsOf(int density) {
        if (moments[density].length == 0) {
            moments[density] = new Moments[model.densities().get(density).size()];
            Arrays.setAll(moments[density], m -> new Moments(model.dimension(), covariance));
        }
        return moments[density];
    }

    void add(Statistics other) {
        logLikelihood += other.logLikelihood;
        frames += other.frames;
        Moments.addScaled(other.transitionCounts, 1, transitionCounts);
        for (int density = 0; density < moments.length; density++) {
            for (int m = 0; m < other.moments[density].length; m++) {
                momentsOf(density)[m].add(other.moments[density][m]);
            }
        }
    }

    double logLikelihoodPerFrame() {
        return logLikelihood / frames;
    }

    double transitionCount(int transition) {
        return transitionCounts[transition];
    }

    /** The expected number of frames in a density. */
    double occupancy(int density) {
        return Arrays.stream(moments[density]).mapToDouble(Moments::count).sum();
    }

    /** The model that these counts make most likely. What they never touched stays as it was. */
    AcousticModel reestimate(VarianceFloor floor) {
        return new AcousticModel(
                IntStream.range(0, model.units().size())
                        .mapToObj(this::reestimateUnit)
                        .toList(),
                IntStream.range(0, moments.length)
                        .parallel()
                        .mapToObj(density -> reestimateMixture(density, floor))
                        .toList());
    }

    private Unit reestimateUnit(int index) {
        Unit unit = model.units().get(index);
        double[][] transitions = new double[unit.length() + 1][];
        for (int from = 0; from < transitions.length; from++) {
            int first = model.transitionId(index, from, 0);
            double[] counts = Arrays.copyOfRange(transitionCounts, first, first + transitions.length);
            transitions[from] = probabilities(counts, unit.transitions()[from]);
        }
        return new Unit(unit.name(), unit.states(), transitions);
    }

    private Mixture reestimateMixture(int density, VarianceFloor floor) {
        Mixture old = model.densities().get(density);
        Moments[] components = moments[density];
        List<Gaussian> gaussians = new ArrayList<>(old.components());
        for (int m = 0; m < components.length; m++) {
            if (components[m].count() >= FEWEST_FRAMES) {
                gaussians.set(
                        m,
                        covariance == Step.Covariance.FULL ? floor.full(components[m]) : floor.diagonal(components[m]));
            }
        }
        double[] counts = Arrays.stream(components).mapToDouble(Moments::count).toArray();
        return new Mixture(probabilities(counts, old.weights()), gaussians);
    }

    private static double[] probabilities(double[] counts, double[] old) {
        double total = StatUtils.sum(counts);
        if (total < NEGLIGIBLE) {
            return old;
        }
        Arrays.setAll(counts, i -> old[i] == 0 ? 0 : Math.max(LEAST_PROBABILITY, counts[i] / total));
        return MathArrays.normalizeArray(counts, 1);
    }
}
