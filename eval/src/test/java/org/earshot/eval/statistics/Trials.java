package org.earshot.eval.statistics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.alignment.Alignment;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.result.Average;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Measure;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;

/** Made-up results of front-ends that were each trained several times. */
public final class Trials {
    public static final Condition ONLY = new Condition("only", "", "", "", "", "word");
    public static final Average MEAN = Average.of(ONLY);

    static final int WORDS = 20;

    private static final List<Alignment> WITH_ERRORS = IntStream.rangeClosed(0, WORDS)
            .mapToObj(errors ->
                    Aligner.SCLITE.align(Collections.nCopies(WORDS, "a"), Collections.nCopies(WORDS - errors, "a")))
            .toList();

    private Trials() {}

    static ScoredUtterance hearing(int speaker, int utterance, int fold, int errors) {
        return new ScoredUtterance(
                "s" + speaker + "-" + utterance + "+car" + new Replicate(fold, 1).ending(), WITH_ERRORS.get(errors));
    }

    /** A speaker for each fold, from 1, with these errors spread evenly over 200 words. */
    public static Result result(String system, int... errorsByFold) {
        List<ScoredUtterance> utterances = new ArrayList<>();
        for (int fold = 0; fold < errorsByFold.length; fold++) {
            for (int i = 0; i < 10; i++) {
                utterances.add(
                        hearing(fold, i, errorsByFold.length == 1 ? 0 : fold + 1, (errorsByFold[fold] + i) / 10));
            }
        }
        return Result.of(system, ONLY, utterances);
    }

    /** Against the first system. */
    public static Comparison compare(Result... results) {
        return new Comparison(
                        new Results(List.of(results)), results[0].system(), Measure.ERROR_RATE, Resampling.UTTERANCE, 1)
                .ofMethods();
    }
}
