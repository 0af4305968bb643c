package org.earshot.recipes.work.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.earshot.recipes.plan.Job;
import org.earshot.recipes.work.Outcome;

/** Every fold gives much the same warnings, and a reader needs one of each kind for each front-end. */
@API(status = API.Status.INTERNAL)
public final class JobWarnings {
    private record Kind(String frontEnd, String warning) {}

    private final Set<Kind> seen = new HashSet<>();

    /** Those of a job's warnings that no earlier job gave, each after its front-end's name. */
    public List<String> newIn(Job job, Outcome outcome) {
        String frontEnd = job.frontEnd().name();
        return outcome.warnings().stream()
                .filter(warning -> seen.add(new Kind(frontEnd, Outcome.kindOf(warning))))
                .map(warning -> frontEnd + ": " + warning)
                .toList();
    }
}
