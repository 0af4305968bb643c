package org.earshot.recognizer.training;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.transform.Affine;

/**
 * Estimates the square transform under which diagonal covariances lose least (Gopinath, 1998; Gales, 1999). Silence is
 * left out, as it would outweigh any state of speech.
 */
final class Mllt {
    /** The share by which variances are raised, so that values which depend on each other do no harm. */
    private static final double PRIOR_SHARE = 1e-3;

    private Mllt() {}

    /** None if no frame is speech. */
    static Optional<Affine> estimate(AcousticModel model, List<float[][]> utterances, List<int[]> alignments) {
        int dimension = model.dimension();
        int silence = model.units().get(AcousticModel.SILENCE).length();
        Components components = new Components(model.densities());
        double[][][] gs = new double[dimension][dimension][dimension];
        Chunks.forEach(
                utterances.size(),
                indices -> {
                    WeightedProducts products = new WeightedProducts(dimension, dimension);
                    for (int index : indices) {
                        int[] alignment = alignments.get(index);
                        for (int t = 0; t < alignment.length; t++) {
                            if (alignment[t] >= silence) {
                                addFrame(utterances.get(index)[t], alignment[t], components, products);
                            }
                        }
                    }
                    return products;
                },
                products -> products.addTo(gs));
        long frames = alignments.stream()
                .flatMapToInt(Arrays::stream)
                .filter(density -> density >= silence)
                .count();
        for (double[][] g : gs) {
            IntStream.range(0, dimension).forEach(d -> g[d][d] *= 1 + PRIOR_SHARE);
        }
        return RowUpdates.maximise((double) frames, gs, new double[dimension][dimension]);
    }

    /** The frame counts wholly for its likeliest Gaussian, which takes a product where sharing would take several. */
    private static void addFrame(float[] frame, int density, Components components, WeightedProducts products) {
        Components.Component likeliest =
                components.of(density)[new ArrayRealVector(components.posteriors(density, frame), false).getMaxIndex()];
        float[] difference = new float[frame.length];
        for (int d = 0; d < frame.length; d++) {
            difference[d] = frame[d] - likeliest.mean()[d];
        }
        products.add(difference, likeliest.precisions());
    }
}
