package org.earshot.eval.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.result.Average;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Result;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplicationTest {
    private static final int TRIALS = 1000;
    private static final Result BASE = Trials.result("base", 80, 100, 90, 110, 120);

    /**
     * A system whose true error rate is given. Speakers are hard or easy for all systems alike, and each system also
     * has its own luck with each speaker and with each training, of up to a third either way.
     */
    private static Result simulated(
            String system, double rate, double[] difficulties, int folds, boolean crossed, RandomGenerator random) {
        double[] trainings = random.doubles(folds, 2 / 3.0, 4 / 3.0).toArray();
        List<ScoredUtterance> utterances = new ArrayList<>();
        for (int speaker = 0; speaker < difficulties.length; speaker++) {
            double own = rate * difficulties[speaker] * random.nextDouble(2 / 3.0, 4 / 3.0);
            for (int fold = 0; fold < folds; fold++) {
                double chance = own * trainings[fold];
                for (int i = 0; i < 8 && (crossed || speaker % folds == fold); i++) {
                    utterances.add(Trials.hearing(speaker, i, fold + 1, (int) random.doubles(Trials.WORDS)
                            .filter(draw -> draw < chance)
                            .count()));
                }
            }
        }
        return Result.of(system, Trials.ONLY, utterances);
    }

    @ParameterizedTest
    @CsvSource({"6, 6, false", "30, 5, false", "10, 5, true"})
    @Tag("slow")
    void intervalsHoldTheTruthAndEqualsAreSeldomMarked(int speakers, int folds, boolean crossed) {
        RandomGenerator random = new SplittableRandom(1);
        double[] percents = new double[4];
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] difficulties = random.doubles(speakers, 0.5, 1.5).toArray();
            Comparison comparison = Trials.compare(
                    simulated("base", 0.3, difficulties, folds, crossed, random),
                    simulated("equal", 0.3, difficulties, folds, crossed, random),
                    simulated("better", 0.1, difficulties, folds, crossed, random));
            boolean[] found = {
                comparison
                        .rate("base", Trials.MEAN)
                        .flatMap(Estimate::interval)
                        .orElseThrow()
                        .contains(30),
                comparison
                        .improvement("better", "base", Trials.MEAN)
                        .flatMap(Estimate::interval)
                        .orElseThrow()
                        .contains(200 / 3.0),
                comparison.test("base", "equal", Trials.MEAN).orElseThrow().p() < 0.05,
                comparison.test("base", "better", Trials.MEAN).orElseThrow().p() < 0.05
            };
            Arrays.setAll(percents, i -> percents[i] + (found[i] ? 100.0 / TRIALS : 0));
        }
        System.out.printf(
                "%d speakers, %d folds (rate held, gain held, equals marked, better marked): %s%n",
                speakers, folds, Arrays.toString(percents));

        assertThat(percents[0]).isGreaterThan(95);
        assertThat(percents[1]).isGreaterThan(95);
        assertThat(percents[2]).isLessThan(5);
        assertThat(percents[3]).isGreaterThan(80);
    }

    @Test
    void withASpeakerAFoldTheIntervalIsNadeauAndBengios() {
        // Rates of 45, 50, 47.5, 52.5 and 55%: s = 3.953, and t s sqrt(1/5 + 1/4) = 7.36.
        Interval interval = Trials.compare(Trials.result("base", 90, 100, 95, 105, 110))
                .rate("base", Trials.MEAN)
                .flatMap(Estimate::interval)
                .orElseThrow();

        assertThat((interval.high() - interval.low()) / 2).isCloseTo(7.36, within(0.05));
    }

    @Test
    void aGainFromOneFoldAloneIsNotMarked() {
        Comparison comparison =
                Trials.compare(Trials.result("base", 0, 0, 0, 0, 150), Trials.result("lucky", 0, 0, 0, 0, 15));

        assertThat(comparison
                        .improvement("lucky", "base", Trials.MEAN)
                        .orElseThrow()
                        .value())
                .isCloseTo(90, within(1e-9));
        assertThat(comparison.significance(Trials.MEAN).get("lucky")).isGreaterThan(0.2);
    }

    @Test
    void aSystemWithNoErrorsHasAnIntervalThatHoldsItsGain() {
        Comparison comparison = Trials.compare(BASE, Trials.result("perfect", 0, 0, 0, 0, 0));
        Interval interval = comparison
                .improvement("perfect", "base", Trials.MEAN)
                .flatMap(Estimate::interval)
                .orElseThrow();

        assertThat(interval.high()).isEqualTo(100);
        assertThat(interval.low()).isBetween(99.0, 99.99);
        assertThat(comparison.rate("perfect", Trials.MEAN).orElseThrow().interval())
                .isEmpty();
    }

    @Test
    void placebosAreNotRankedAndCostTheOthersNothing() {
        Result rival = Trials.result("rival", 50, 80, 50, 90, 70);
        Result placebo = Trials.result(Placebos.name("base", 1), 82, 97, 91, 108, 119);
        Comparison with = Trials.compare(BASE, rival, placebo);

        assertThat(with.ranking(Trials.MEAN)).containsExactly("rival", "base");
        assertThat(with.significance(Trials.MEAN))
                .containsEntry(
                        "rival",
                        Trials.compare(BASE, rival).significance(Trials.MEAN).get("rival"))
                .containsEntry(
                        "base-placebo-1",
                        with.test("base", "base-placebo-1", Trials.MEAN)
                                .orElseThrow()
                                .p());
    }

    @Test
    void theDetectableGainGrowsWithTheSpreadOverFolds() {
        double steady = Trials.compare(BASE, Trials.result("rival", 60, 76, 67, 83, 89))
                .detectableGain(Trials.MEAN)
                .orElseThrow();
        double erratic = Trials.compare(BASE, Trials.result("rival", 30, 110, 50, 130, 55))
                .detectableGain(Trials.MEAN)
                .orElseThrow();

        assertThat(steady).isBetween(1.0, 10.0);
        assertThat(erratic).isBetween(50.0, 80.0);
    }

    @Test
    void aColumnOfOneFoldHasNoIntervalButAMeanOfSuchColumnsHas() {
        List<Result> bySpeaker =
                BASE.utterances().stream().collect(Collectors.groupingBy(ScoredUtterance::speaker)).entrySet().stream()
                        .map(speaker -> Result.of("base", Condition.named(speaker.getKey()), speaker.getValue()))
                        .toList();
        Comparison divided = Trials.compare(bySpeaker.toArray(Result[]::new));
        Interval whole = Trials.compare(BASE)
                .rate("base", Trials.MEAN)
                .flatMap(Estimate::interval)
                .orElseThrow();

        assertThat(divided.rate("base", Average.of(Condition.named("s0")))
                        .orElseThrow()
                        .interval())
                .isEmpty();
        assertThat(divided.rate("base", Average.of("Mean", divided.results().conditions()))
                        .flatMap(Estimate::interval)
                        .orElseThrow()
                        .low())
                .isCloseTo(whole.low(), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "a-1+car, 0, 1",
        "a-1+car+fold=3, 3, 1",
        "a-1+car+repeat=2, 0, 2",
        "a-1+car+fold=12+repeat=4, 12, 4",
        "a+fold=3+car, 0, 1"
    })
    void anIdEndsWithItsReplicate(String id, int fold, int repeat) {
        assertThat(Replicate.of(id)).isEqualTo(new Replicate(fold, repeat));
        assertThat(Replicate.of("b-2" + new Replicate(fold, repeat).ending())).isEqualTo(Replicate.of(id));
    }

    @Test
    void twoSystemsAreTiedInBothTheirRowsOrInNeither() {
        RandomGenerator random = new SplittableRandom(2);
        List<String> names = List.of("base", "b", "c", "d");
        for (int trial = 0; trial < 50; trial++) {
            double[] difficulties = random.doubles(30, 0.5, 1.5).toArray();
            Comparison comparison = Trials.compare(names.stream()
                    .map(name -> simulated(name, random.nextDouble(0.1, 0.3), difficulties, 5, false, random))
                    .toArray(Result[]::new));

            for (String one : names) {
                for (String other : comparison.rank(one, Trials.MEAN).tiedWith()) {
                    assertThat(comparison.rank(other, Trials.MEAN).tiedWith()).contains(one);
                }
            }
        }
    }
}
