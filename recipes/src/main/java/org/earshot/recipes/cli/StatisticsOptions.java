package org.earshot.recipes.cli;

import java.util.Objects;
import org.earshot.eval.statistics.Resampling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How intervals are drawn. */
final class StatisticsOptions {
    @Option(
            names = "--resample",
            paramLabel = "utterance|speaker",
            description =
                    "What the intervals resample, unless the ids name folds. Default: utterance, or as a run did.")
    private @Nullable Resampling resampling;

    @Option(names = "--seed", paramLabel = "N", description = "Of the resampling. Default: 1.")
    private long seed = 1;

    Resampling resampling() {
        return resamplingOr(Resampling.UTTERANCE);
    }

    Resampling resamplingOr(Resampling usual) {
        return Objects.requireNonNullElse(resampling, usual);
    }

    long seed() {
        return seed;
    }
}
