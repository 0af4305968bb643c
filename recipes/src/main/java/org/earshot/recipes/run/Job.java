package org.earshot.recipes.run;

import java.util.List;
import org.earshot.corpora.corpus.Part;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.recipe.ConditionPlan;
import org.jspecify.annotations.Nullable;

/**
 * One model to train, and every test set that it meets.
 *
 * @param key a digest of all that its outcome depends on
 */
record Job(Setting setting, Contender frontEnd, ConditionPlan.Group training, List<TestSet> tests, String key) {
    /** Features cost about as much as this many passes of training, and decoding as many again. */
    static final int PASSES_PER_EXTRACTION = 3;

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Job job && job.key.equals(key) && job.frontEnd.equals(frontEnd);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    String title() {
        String experiment = setting.experiment().name();
        return (experiment.isEmpty() ? "" : experiment + ": ") + frontEnd.name() + " on " + training.label();
    }

    List<Item> trainingItems() {
        return setting.speech().dealt(Part.TRAIN, training.members());
    }

    /** A rough cost, in passes over one utterance. */
    double work() {
        int passes = setting.experiment().backEnd().model().passes();
        return (double) trainingItems().size() * (PASSES_PER_EXTRACTION + passes)
                + 2.0
                        * PASSES_PER_EXTRACTION
                        * tests.stream().mapToInt(test -> test.items().size()).sum();
    }
}
