package org.earshot.recipes.plan;

import java.util.List;
import org.earshot.corpora.corpus.Part;
import org.earshot.eval.statistics.Replicate;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.recipe.ConditionPlan;
import org.earshot.recognizer.neural.NetworkDescription;
import org.earshot.recognizer.training.ModelDescription;
import org.jspecify.annotations.Nullable;

/**
 * One model to train, and every test set that it meets.
 *
 * @param key a digest of all that its outcome depends on
 */
public record Job(
        Design design,
        Partition partition,
        Contender frontEnd,
        ConditionPlan.Group training,
        List<TestSet> tests,
        String key) {
    /** Features cost about as much as this many passes of training, and decoding as many again. */
    public static final int PASSES_PER_EXTRACTION = 3;
    /** An epoch of a network costs about as much as this many. */
    public static final int PASSES_PER_EPOCH = 40;

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Job job && job.key.equals(key) && job.frontEnd.equals(frontEnd);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    public String title() {
        String experiment = design.experiment().name();
        return (experiment.isEmpty() ? "" : experiment + ": ") + frontEnd.name() + " on " + training.label()
                + replicateName();
    }

    private String replicateName() {
        Replicate replicate = partition.replicate();
        return (replicate.fold() == 0 ? "" : ", fold " + replicate.fold())
                + (replicate.repeat() == 1 ? "" : ", repeat " + replicate.repeat());
    }

    public List<Hearing> trainingHearings() {
        return partition.dealt(Part.TRAIN, training.members());
    }

    /** A rough cost, in passes over one utterance. */
    public double work() {
        ModelDescription model = design.experiment().backEnd().model();
        int passes = model.passes()
                + PASSES_PER_EPOCH
                        * model.network().map(NetworkDescription::epochs).orElse(0);
        return (double) trainingHearings().size() * (PASSES_PER_EXTRACTION + passes)
                + 2.0
                        * PASSES_PER_EXTRACTION
                        * tests.stream()
                                .mapToInt(test -> test.hearings().size())
                                .sum();
    }
}
