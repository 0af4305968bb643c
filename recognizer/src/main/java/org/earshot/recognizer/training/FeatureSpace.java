package org.earshot.recognizer.training;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.Gaussian;
import org.earshot.recognizer.hmm.Mixture;
import org.earshot.recognizer.transform.Affine;
import org.earshot.recognizer.transform.FeatureTransform;
import org.earshot.recognizer.transform.Splicing;

/** The training frames under the transforms so far. A new transform carries the model's Gaussians along with it. */
final class FeatureSpace {
    private final ModelDescription description;
    private final TrainingListener listener;
    private SpeakerFrames frames;
    private Optional<FeatureTransform> projection = Optional.empty();
    private boolean adapts;
    private Moments global;

    FeatureSpace(SpeakerFrames frames, int dimension, ModelDescription description, TrainingListener listener) {
        this.frames = frames;
        this.description = description;
        this.listener = listener;
        global = Moments.of(frames.latest(), dimension);
    }

    List<float[][]> frames() {
        return frames.latest();
    }

    VarianceFloor floor() {
        return new VarianceFloor(global, description.varianceFloor());
    }

    /** The Gaussian of all the frames. */
    Gaussian flat() {
        return floor().diagonal(global);
    }

    /** Estimates a transform and applies it. Returns a model of the new frames, with the same states. */
    AcousticModel transform(Step.Transform transform, AcousticModel model, List<int[]> alignments) {
        return switch (transform) {
            case LDA -> discriminate(model, alignments);
            case MLLT -> decorrelate(model, alignments);
            case FMLLR -> adapt(model, alignments);
        };
    }

    private AcousticModel discriminate(AcousticModel model, List<int[]> alignments) {
        FeatureTransform lda = Lda.estimate(description.lda(), model, frames(), alignments);
        projection = Optional.of(lda);
        moveTo(frames.projected(lda), lda.map().outputs());
        AcousticModel flat = new AcousticModel(
                model.units(), Collections.nCopies(model.densities().size(), Mixture.of(flat())));
        return gather(flat, frames(), alignments, Step.Covariance.DIAGONAL).reestimate(floor());
    }

    /** The variances stay as they are until the next pass. */
    private AcousticModel decorrelate(AcousticModel model, List<int[]> alignments) {
        Optional<Affine> estimate = Mllt.estimate(model, frames(), alignments);
        if (estimate.isEmpty()) {
            listener.warning("MLLT is skipped, since some value never varies within a state");
            return model;
        }
        Affine mllt = estimate.get();
        FeatureTransform alone = new FeatureTransform(Splicing.NONE, mllt);
        projection = Optional.of(projection
                .map(old -> new FeatureTransform(old.splicing(), old.map().then(mllt)))
                .orElse(alone));
        moveTo(frames.projected(alone), model.dimension());
        return new AcousticModel(
                model.units(),
                model.densities().stream()
                        .map(mixture -> new Mixture(
                                mixture.weights(),
                                mixture.components().stream()
                                        .map(gaussian -> gaussian.withMean(mllt.apply(gaussian.mean())))
                                        .toList()))
                        .toList());
    }

    private AcousticModel adapt(AcousticModel model, List<int[]> alignments) {
        adapts = true;
        moveTo(frames.adapted(new Fmllr(model), alignments), model.dimension());
        return model;
    }

    private void moveTo(SpeakerFrames moved, int dimension) {
        frames = moved;
        global = Moments.of(frames(), dimension);
    }

    /**
     * A model of the latest frames, made whole so that it takes the front-end's. If speakers are adapted to, its first
     * pass gets the same Gaussians, re-estimated on the frames without their speakers' transforms.
     */
    AcousticModel complete(AcousticModel model, List<int[]> alignments, Step.Covariance covariance) {
        AcousticModel whole = model;
        if (adapts) {
            reportUnadapted();
            VarianceFloor floor =
                    new VarianceFloor(Moments.of(frames.unadapted(), model.dimension()), description.varianceFloor());
            whole = gather(model, frames.unadapted(), alignments, covariance)
                    .reestimate(floor)
                    .withAdaptedDensities(model.densities());
        }
        return projection.map(whole::withProjection).orElse(whole);
    }

    private void reportUnadapted() {
        int all = frames().size();
        long unadapted =
                IntStream.range(0, all).filter(i -> !frames.isAdapted(i)).count();
        if (unadapted > 0) {
            listener.warning(unadapted + " of " + all + " training utterances are not adapted to, since their speakers"
                    + " have fewer than " + Fmllr.FEWEST_FRAMES + " frames of speech");
        }
    }

    /** The sums of some frames, which Gaussians share as they would share the latest ones. */
    private Statistics gather(
            AcousticModel model, List<float[][]> summed, List<int[]> alignments, Step.Covariance covariance) {
        Components components = new Components(model.densities());
        Statistics total = new Statistics(model, covariance);
        Chunks.forEach(
                summed.size(),
                indices -> {
                    Statistics part = new Statistics(model, covariance);
                    double[] wide = Moments.wideFrame(model.dimension());
                    for (int index : indices) {
                        int[] alignment = alignments.get(index);
                        for (int t = 0; t < alignment.length; t++) {
                            if (alignment[t] >= 0) {
                                part.addFrame(
                                        alignment[t],
                                        Moments.widen(summed.get(index)[t], wide),
                                        components.posteriors(alignment[t], frames().get(index)[t]));
                            }
                        }
                    }
                    return part;
                },
                total::add);
        return total;
    }
}
