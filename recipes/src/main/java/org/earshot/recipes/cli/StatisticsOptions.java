package org.earshot.recipes.cli;

import org.earshot.eval.statistics.Resampling;
import picocli.CommandLine.Option;

/** How intervals are drawn. */
final class StatisticsOptions {
    @Option(
            names = "--resample",
            paramLabel = "utterance|speaker",
            description = "What the intervals resample, unless the ids name folds. Default: utterance.")
    private Resampling resampling = Resampling.UTTERANCE;

    @Option(names = "--seed", paramLabel = "N", description = "Of the resampling. Default: 1.")
    private long seed = 1;

    Resampling resampling() {
        return resampling;
    }

    long seed() {
        return seed;
    }
}
