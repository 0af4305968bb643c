package org.earshot.eval.statistics;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.result.Average;
import org.earshot.eval.result.Measure;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;

/**
 * What several trainings show together. The figure is the log of an error rate, or of the ratio of two, and its
 * variance is
 *
 * <pre>V = V(speakers) + V(folds) J / (J - 1)</pre>
 *
 * <p>where each term is a jackknife's over those blocks, and there are J folds. With one speaker a fold this is
 * s&sup2; (1/J + n_test/n_train), Nadeau and Bengio's (2003) variance for folds that share training data. With more,
 * the first term is taken from all the speakers and not from a few folds. Each fold has its own model and its own
 * excerpts of the noise, so the second term carries both. The distribution is Student's, with Satterthwaite's degrees
 * of freedom.
 */
final class Replication implements Inference {
    /** A figure on the log scale. */
    private record Spread(double value, double standardError, double freedom, int folds) {
        double quantile(double probability) {
            return standardError * new TDistribution(null, freedom).inverseCumulativeProbability(probability);
        }
    }

    private static final double UPPER_TAIL = 0.975;
    private static final double POWER = 0.8;
    private static final double NO_SPREAD = 1e-9;

    private final Results results;
    private final Measure measure;
    private final Jackknife utterances;
    private final Jackknife speakers;
    private final Jackknife folds;
    private final int trainings;

    Replication(Results results, Measure measure) {
        this.results = results;
        this.measure = measure;
        utterances = new Jackknife(results, measure, Resampling.UTTERANCE.groupsIn(results));
        speakers = new Jackknife(results, measure, ScoredUtterance::speaker);
        folds = new Jackknife(
                results, measure, utterance -> Replicate.of(utterance.id()).block());
        trainings = (int) replicates(results).count();
    }

    /** Whether the results come from more than one block of trainings. */
    static boolean suits(Results results) {
        return replicates(results).map(Replicate::block).distinct().limit(2).count() > 1;
    }

    private static Stream<Replicate> replicates(Results results) {
        return results.all().stream()
                .flatMap(result -> result.utterances().stream())
                .map(utterance -> Replicate.of(utterance.id()))
                .distinct();
    }

    @Override
    public boolean hasIntervals() {
        return true;
    }

    @Override
    public Optional<Interval> errorRate(String system, Average average) {
        double half = halfAnError(system, average);
        double most = measure == Measure.STRING_ACCURACY ? 100 : Double.POSITIVE_INFINITY;
        return spread(system, system, average, (rate, same) -> Math.log(rate + half))
                .flatMap(spread -> interval(spread, log -> Math.min(most, Math.max(0, Math.exp(log) - half))));
    }

    @Override
    public Optional<Interval> improvement(String system, String over, Average average) {
        double gain = 100 * (1 - rate(system, average) / rate(over, average));
        return ratio(system, over, average)
                .flatMap(spread -> interval(spread, Replication::gain))
                // The half errors draw the interval towards no gain, and it must still hold the figure.
                .map(ends -> new Interval(Math.min(gain, ends.low()), Math.max(gain, ends.high())));
    }

    @Override
    public Optional<PairedTest> test(String first, String second, Average average) {
        return ratio(first, second, average).map(spread -> {
            if (spread.standardError() < NO_SPREAD) {
                // With no spread to measure, only the chance that all signs agree is left.
                return new PairedTest(
                        spread.folds(),
                        0,
                        Math.abs(spread.value()) < NO_SPREAD ? 1 : Math.pow(0.5, spread.folds() - 1.0));
            }
            double score = spread.value() / spread.standardError();
            return new PairedTest(
                    spread.folds(),
                    score,
                    2 * new TDistribution(null, spread.freedom()).cumulativeProbability(-Math.abs(score)));
        });
    }

    /** The true gain that a test at some level would find four times in five, given the spread of this pair. */
    Optional<Double> detectableGain(String system, String over, Average average, double level) {
        return ratio(system, over, average)
                .filter(spread -> spread.standardError() >= NO_SPREAD)
                .map(spread -> gain(-spread.quantile(1 - level / 2) - spread.quantile(POWER)));
    }

    @Override
    public String describe() {
        return "Intervals (95%) allow for other "
                + (speakers.blockCount() > 1 ? "speakers" : "utterances")
                + ", trainings and excerpts of the same noise, from " + trainings + " trainings.";
    }

    private static double gain(double logRatio) {
        return -100 * Math.expm1(logRatio);
    }

    private static Optional<Interval> interval(Spread spread, DoubleUnaryOperator shown) {
        double reach = spread.quantile(UPPER_TAIL);
        double first = shown.applyAsDouble(spread.value() - reach);
        double second = shown.applyAsDouble(spread.value() + reach);
        return spread.standardError() < NO_SPREAD || !Double.isFinite(first - second)
                ? Optional.empty()
                : Optional.of(new Interval(Math.min(first, second), Math.max(first, second)));
    }

    private Optional<Spread> ratio(String first, String second, Average average) {
        double half = halfAnError(first, average);
        return spread(first, second, average, (ours, theirs) -> Math.log((ours + half) / (theirs + half)));
    }

    /** Added to each rate, so that a system with no errors has a log. */
    private double halfAnError(String system, Average average) {
        return 50.0
                / average.conditions().stream()
                        .mapToLong(condition -> results.get(system, condition)
                                .flatMap(Result::counts)
                                .map(measure::total)
                                .orElse(0L))
                        .sum();
    }

    private double rate(String system, Average average) {
        return average.errorRate(results, system, measure).orElseThrow();
    }

    private Optional<Spread> spread(String first, String second, Average average, DoubleBinaryOperator figure) {
        Optional<Jackknife.Variance> overFolds = folds.variance(first, second, average, figure);
        Optional<Jackknife.Variance> overUtterances = utterances.variance(first, second, average, figure);
        if (overFolds.isEmpty() || overUtterances.isEmpty()) {
            return Optional.empty();
        }
        Jackknife.Variance overSpeakers =
                speakers.variance(first, second, average, figure).orElse(overUtterances.get());
        // A few speakers with a few errors each can agree by chance more closely than their utterances do.
        double testing = Math.max(overSpeakers.value(), overUtterances.get().value());
        int count = overFolds.get().blocks();
        double training = overFolds.get().value() * count / (count - 1);
        double most = overSpeakers.blocks() - 1.0;
        double freedom =
                Math.pow(testing + training, 2) / (testing * testing / most + training * training / (count - 1));
        return Optional.of(new Spread(
                figure.applyAsDouble(rate(first, average), rate(second, average)),
                Math.sqrt(testing + training),
                freedom < most ? freedom : most,
                count));
    }
}
