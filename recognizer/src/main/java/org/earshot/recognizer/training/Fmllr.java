package org.earshot.recognizer.training;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.transform.Affine;

/**
 * Estimates the affine transform that makes one speaker's frames likeliest under a model (Gales, 1998). The speaker's
 * statistics are added to some frames' worth of the model's own, whose best transform is the identity, so a transform
 * does less the less speech there is. Threads may share it.
 */
@API(status = API.Status.INTERNAL)
public final class Fmllr {
    /** A speaker with fewer frames of speech is not adapted to. */
    static final int FEWEST_FRAMES = 100;

    private static final double PRIOR_FRAMES = 100;
    /** A Gaussian with a smaller posterior adds nothing worth its time. */
    private static final double NEGLIGIBLE = 1e-3;

    /**
     * One utterance of a speaker.
     *
     * @param frames what the transform will be applied to
     * @param latest the same frames under the speaker's last transform, by which Gaussians share them
     * @param alignment each frame's density, or -1
     */
    record Aligned(float[][] frames, float[][] latest, int[] alignment) {}

    private final Components components;
    private final int dimension;
    private final int silenceDensities;
    private final Sums prior;

    public Fmllr(AcousticModel model) {
        this(model, PRIOR_FRAMES);
    }

    Fmllr(AcousticModel model, double priorFrames) {
        components = new Components(model.densities());
        dimension = model.dimension();
        silenceDensities = model.units().get(AcousticModel.SILENCE).length();
        prior = new Sums();
        prior.addModel(model.densities().size(), priorFrames);
    }

    /** The speaker's transform; none if there is too little speech. */
    Optional<Affine> estimate(List<Aligned> utterances) {
        long speech = utterances.stream()
                .flatMapToInt(utterance -> Arrays.stream(utterance.alignment()))
                .filter(density -> density >= silenceDensities)
                .count();
        if (speech < FEWEST_FRAMES) {
            return Optional.empty();
        }
        Sums sums = new Sums();
        sums.addSpeech(utterances);
        sums.add(prior);
        return RowUpdates.maximise(sums.beta, sums.gs, sums.ks);
    }

    /** Gales's β, G and k, over frames that are extended with a 1. */
    private final class Sums {
        final double[][][] gs = new double[dimension][dimension + 1][dimension + 1];
        final double[][] ks = new double[dimension][dimension + 1];
        double beta;

        void addSpeech(List<Aligned> utterances) {
            WeightedProducts products = new WeightedProducts(dimension, dimension + 1);
            for (Aligned utterance : utterances) {
                for (int t = 0; t < utterance.alignment().length; t++) {
                    int density = utterance.alignment()[t];
                    if (density >= silenceDensities) {
                        double[] posteriors =
                                components.posteriors(density, utterance.latest()[t]);

                        addFrame(utterance.frames()[t], components.of(density), posteriors, products);
                    }
                }
            }
            products.addTo(gs);
        }

        /** What this many frames would give on average, if the states of speech had made equal shares of them. */
        void addModel(int densities, double frames) {
            WeightedProducts products = new WeightedProducts(dimension, dimension + 1);
            for (int density = silenceDensities; density < densities; density++) {
                for (Components.Component component : components.of(density)) {
                    double share = frames * component.weight() / (densities - silenceDensities);
                    addFrame(component.mean(), new Components.Component[] {component}, new double[] {share}, products);
                    for (int row = 0; row < dimension; row++) {
                        for (int d = 0; d < dimension; d++) {
                            gs[row][d][d] += share
                                    * component.precisions()[row]
                                    / component.precisions()[d];
                        }
                    }
                }
            }
            products.addTo(gs);
        }

        private void addFrame(
                float[] frame, Components.Component[] mixture, double[] shares, WeightedProducts products) {
            float[] precisions = new float[dimension];
            float[] scaledMeans = new float[dimension];
            for (int m = 0; m < mixture.length; m++) {
                float share = (float) shares[m];
                if (share >= NEGLIGIBLE || mixture.length == 1) {
                    beta += share;
                    for (int d = 0; d < dimension; d++) {
                        float precision = share * mixture[m].precisions()[d];
                        precisions[d] += precision;
                        scaledMeans[d] += precision * mixture[m].mean()[d];
                    }
                }
            }
            float[] extended = Arrays.copyOf(frame, dimension + 1);
            extended[dimension] = 1;
            products.add(extended, precisions);
            double[] wide = new double[extended.length];
            Arrays.setAll(wide, d -> extended[d]);
            for (int row = 0; row < dimension; row++) {
                Moments.addScaled(wide, scaledMeans[row], ks[row]);
            }
        }

        void add(Sums other) {
            beta += other.beta;
            for (int row = 0; row < dimension; row++) {
                Moments.addScaled(other.ks[row], 1, ks[row]);
                for (int d = 0; d <= dimension; d++) {
                    Moments.addScaled(other.gs[row][d], 1, gs[row][d]);
                }
            }
        }
    }
}
