package org.earshot.recognizer.training;

import java.util.List;
import org.earshot.corpora.text.InputException;

/**
 * The shape of a model and how to train it.
 *
 * @param schedule the pause between words joins after the first step
 * @param varianceFloor as a fraction of the variance of all the training frames
 * @param framesPerGaussian a mixture grows only while each Gaussian has this many frames; 0 for no limit
 */
public record ModelDescription(
        Topology topology,
        Tying tying,
        List<Step> schedule,
        double varianceFloor,
        int framesPerGaussian,
        SpeakerNormalisation normalisation) {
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
        if (!(varianceFloor > 0 && varianceFloor <= 1)) {
            throw new InputException("varianceFloor must be above 0 and at most 1, not " + varianceFloor);
        }
    }

    /** A model with no context and no normalisation. */
    public ModelDescription(Topology topology, List<Step> schedule, double varianceFloor, int framesPerGaussian) {
        this(topology, Tying.NONE, schedule, varianceFloor, framesPerGaussian, SpeakerNormalisation.NONE);
    }

    /** The passes over the data in all. */
    public int passes() {
        return schedule.stream().mapToInt(Step::passes).sum();
    }
}
