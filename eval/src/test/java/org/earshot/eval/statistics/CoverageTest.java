package org.earshot.eval.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.alignment.Alignment;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.result.Average;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Measure;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated test sets, whose true error rates are known. */
@Tag("slow")
class CoverageTest {
    private static final int TRIALS = 1000;
    private static final Condition ONLY = Condition.named("only");
    private static final List<Alignment> WITH_ERRORS = IntStream.rangeClosed(0, 8)
            .mapToObj(errors -> Aligner.SCLITE.align(Collections.nCopies(8, "a"), Collections.nCopies(8 - errors, "a")))
            .toList();

    private static ScoredUtterance utterance(String id, double errorRate, RandomGenerator random) {
        return new ScoredUtterance(id, WITH_ERRORS.get((int)
                random.doubles(8).filter(chance -> chance < errorRate).count()));
    }

    /** The old system errs on 20% of words and the new on 15%; a speaker multiplies both by up to 1 ± spread. */
    private static Results trial(int speakers, int each, double spread, RandomGenerator random) {
        List<ScoredUtterance> older = new ArrayList<>();
        List<ScoredUtterance> newer = new ArrayList<>();
        for (int speaker = 0; speaker < speakers; speaker++) {
            double difficulty = 1 + spread * (random.nextDouble() + random.nextDouble() - 1);
            for (int i = 0; i < each; i++) {
                older.add(utterance(speaker + "-" + i, 0.20 * difficulty, random));
                newer.add(utterance(speaker + "-" + i, 0.15 * difficulty, random));
            }
        }
        return new Results(List.of(Result.of("old", ONLY, older), Result.of("new", ONLY, newer)));
    }

    /** The percentages of trials whose intervals hold the true rate, and the true improvement. */
    private static double[] coverage(int speakers, int each, double spread, Resampling resampling, int trials) {
        RandomGenerator random = new SplittableRandom(1);
        double[] covered = new double[2];
        for (int i = 0; i < trials; i++) {
            Comparison comparison =
                    new Comparison(trial(speakers, each, spread, random), "old", Measure.ERROR_RATE, resampling, i);
            covered[0] += interval(comparison.rate("old", Average.of(ONLY))).contains(20) ? 100.0 / trials : 0;
            covered[1] += interval(comparison.improvement("new", "old", Average.of(ONLY)))
                            .contains(25)
                    ? 100.0 / trials
                    : 0;
        }
        return covered;
    }

    private static Interval interval(Optional<Estimate> estimate) {
        return estimate.flatMap(Estimate::interval).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"1, 200, 0, UTTERANCE", "40, 15, 1, SPEAKER"})
    void intervalsHoldTheTruthNineteenTimesInTwenty(int speakers, int each, double spread, Resampling resampling) {
        double[] covered = coverage(speakers, each, spread, resampling, TRIALS);
        System.out.println("Coverage by " + resampling + " (rate, improvement): " + Arrays.toString(covered));

        // Three standard errors of a thousand trials.
        assertThat(covered).containsExactly(new double[] {95, 95}, within(2.1));
    }

    @Test
    void resamplingUtterancesIsTooSureWhenSpeakersDiffer() {
        assertThat(coverage(40, 15, 1, Resampling.UTTERANCE, 150)[0]).isLessThan(85);
    }

    @Test
    void hearingTheSameUtterancesAgainMakesNothingSurer() {
        Results once = trial(5, 40, 0, new SplittableRandom(2));
        List<Condition> copies = Stream.of("a", "b", "c").map(Condition::named).toList();
        Results thrice = new Results(once.all().stream()
                .flatMap(result -> copies.stream()
                        .map(copy -> Result.of(
                                result.system(),
                                copy,
                                result.utterances().stream()
                                        .map(utterance -> new ScoredUtterance(
                                                utterance.id() + "+" + copy.name(), utterance.alignment()))
                                        .toList())))
                .toList());
        Comparison single = new Comparison(once, "old", Measure.ACCURACY, Resampling.UTTERANCE, 1);
        Comparison pooled = new Comparison(thrice, "old", Measure.ACCURACY, Resampling.UTTERANCE, 1);

        assertThat(interval(pooled.rate("new", Average.of("mean", copies))).low())
                .isCloseTo(interval(single.rate("new", Average.of(ONLY))).low(), within(1e-9));
        assertThat(pooled.test("old", "new", Average.of("mean", copies))
                        .orElseThrow()
                        .pairs())
                .isEqualTo(200);
        assertThat(single.warning()).isEmpty();
        assertThat(new Comparison(once, "old", Measure.ACCURACY, Resampling.SPEAKER, 1).warning())
                .get()
                .asString()
                .contains("only 5 speakers");
    }
}
