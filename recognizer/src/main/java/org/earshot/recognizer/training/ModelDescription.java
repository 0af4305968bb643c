package org.earshot.recognizer.training;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.recognizer.neural.NetworkDescription;

/**
 * The shape of a model and how to train it.
 *
 * @param schedule the pause between words joins after the first step
 * @param varianceFloor as a fraction of the variance of all the training frames
 * @param framesPerGaussian a mixture grows only while each Gaussian has this many frames; 0 for no limit
 * @param lda for a step that estimates it
 * @param network if one is trained on the alignments of the last step, to score in place of the Gaussians
 */
@API(status = API.Status.STABLE)
public record ModelDescription(
        Topology topology,
        Tying tying,
        List<Step> schedule,
        double varianceFloor,
        int framesPerGaussian,
        SpeakerNormalisation normalisation,
        LdaShape lda,
        Optional<NetworkDescription> network) {
    /** The back end of Aurora-2: whole words of 16 states and 3 Gaussians. */
    public static final ModelDescription WHOLE_WORD = new ModelDescription(
            new Topology(Topology.Units.WORDS, 16, 3),
            List.of(new Step(1, 1, 3), new Step(1, 2, 3), new Step(2, 3, 3), new Step(3, 6, 7)),
            0.01,
            0);

    public ModelDescription {
        schedule = List.copyOf(schedule);
        if (tying.sides().isEmpty() == schedule.stream().anyMatch(Step::ties)
                || (!schedule.isEmpty() && schedule.get(0).ties())) {
            throw new InputException(
                    "a model has a context exactly when a step of its schedule, after the first, ties");
        }
        if (schedule.isEmpty()) {
            throw new InputException("the schedule needs at least one step");
        }
        requireOrderedTransforms(schedule);
        if (!(varianceFloor > 0 && varianceFloor <= 1)) {
            throw new InputException("varianceFloor must be above 0 and at most 1, not " + varianceFloor);
        }
    }

    /** A model with no network. */
    public ModelDescription(
            Topology topology,
            Tying tying,
            List<Step> schedule,
            double varianceFloor,
            int framesPerGaussian,
            SpeakerNormalisation normalisation) {
        this(
                topology,
                tying,
                schedule,
                varianceFloor,
                framesPerGaussian,
                normalisation,
                LdaShape.USUAL,
                Optional.empty());
    }

    /** A model with no context and no normalisation. */
    public ModelDescription(Topology topology, List<Step> schedule, double varianceFloor, int framesPerGaussian) {
        this(topology, Tying.NONE, schedule, varianceFloor, framesPerGaussian, SpeakerNormalisation.NONE);
    }

    private static void requireOrderedTransforms(List<Step> schedule) {
        if (!schedule.get(0).transforms().isEmpty()) {
            throw new InputException("a transform needs an alignment, so the first step of a schedule cannot have one");
        }
        if (schedule.stream()
                .flatMap(step -> step.transforms().stream())
                .skip(1)
                .anyMatch(Step.Transform.LDA::equals)) {
            throw new InputException("lda starts the frames afresh, so it comes once, before any mllt or fmllr");
        }
    }

    public ModelDescription withNetwork(NetworkDescription scorer) {
        return new ModelDescription(
                topology, tying, schedule, varianceFloor, framesPerGaussian, normalisation, lda, Optional.of(scorer));
    }

    /** Whether all of a speaker's utterances must be at hand together. */
    public boolean needsSpeakers() {
        return normalisation != SpeakerNormalisation.NONE
                || schedule.stream().anyMatch(step -> step.transforms().contains(Step.Transform.FMLLR));
    }

    /** The passes over the data in all. */
    public int passes() {
        return schedule.stream().mapToInt(Step::passes).sum();
    }
}
