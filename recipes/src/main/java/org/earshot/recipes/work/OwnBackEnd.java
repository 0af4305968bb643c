package org.earshot.recipes.work;

import org.earshot.recipes.plan.Job;
import org.jspecify.annotations.Nullable;

/** Earshot's own recogniser, which keeps a front-end's features for as long as jobs use them. */
final class OwnBackEnd implements BackEnd {
    private @Nullable FeatureStore features;

    @Override
    public Outcome run(Job job, Progress progress) {
        if (features == null || !features.serves(job)) {
            features = new FeatureStore(job);
        }
        return new JobRunner(job, features, progress::advance, progress::show).run();
    }
}
