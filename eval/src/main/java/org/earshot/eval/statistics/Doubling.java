package org.earshot.eval.statistics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.earshot.eval.result.Average;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Measure;
import org.earshot.eval.result.Results;

/**
 * The SNR at which a system's error rate first reaches twice that of the baseline on clean speech, as the noise rises.
 * Every system is held to that one rate, so none gains by damaging clean speech. Between two tested SNRs the logarithm
 * of the rate is taken to be a straight line.
 */
@API(status = API.Status.INTERNAL)
public final class Doubling {
    private final Results results;
    private final String baseline;
    private final Measure measure;
    private final Average clean;
    private final Bootstrap bootstrap;

    /**
     * Prepares to measure.
     *
     * @param clean the conditions without noise
     */
    public Doubling(Comparison comparison, Average clean, Resampling resampling, long seed) {
        results = comparison.results();
        baseline = comparison.baseline();
        measure = comparison.measure();
        this.clean = results.pooled(clean);
        bootstrap = new Bootstrap(results, measure, resampling, seed);
    }

    /** The error rate to reach, in percent; none if the baseline makes no errors on clean speech. */
    public OptionalDouble doubledRate() {
        return clean.errorRate(results, baseline, measure).stream()
                .filter(rate -> rate > 0)
                .map(rate -> 2 * rate)
                .findFirst();
    }

    /**
     * The SNR in decibels. It, or an end of its interval, is infinite where it lies beyond the SNRs that were tested.
     *
     * @param noisy conditions that have an SNR
     */
    public Optional<Estimate> snrDb(String system, List<Condition> noisy) {
        List<Average> levels =
                Average.bySnr(noisy).stream().map(results::pooled).toList();
        double[] snrs = levels.stream()
                .mapToDouble(level -> level.conditions().get(0).snrDb().orElseThrow())
                .toArray();
        double[] rates = levels.stream()
                .flatMapToDouble(level -> level.errorRate(results, system, measure).stream())
                .toArray();
        if (doubledRate().isEmpty() || rates.length < snrs.length) {
            return Optional.empty();
        }
        double value = crossing(snrs, rates, doubledRate().getAsDouble());
        if (bootstrap.groupCount() < 2) {
            return Optional.of(new Estimate(value, Optional.empty()));
        }
        List<double[]> drawn = levels.stream()
                .map(level -> bootstrap.errorRates(system, level))
                .toList();
        double[] cleanRates = bootstrap.errorRates(baseline, clean);
        // The bootstrap leaves out what is not finite, and a crossing beyond the range is still a result.
        double[] crossings = IntStream.range(0, cleanRates.length)
                .mapToDouble(i -> crossing(
                        snrs, drawn.stream().mapToDouble(level -> level[i]).toArray(), 2 * cleanRates[i]))
                .map(snr -> Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, snr)))
                .toArray();
        DoubleUnaryOperator unbounded = end -> Math.abs(end) == Double.MAX_VALUE ? end * Double.POSITIVE_INFINITY : end;
        return Optional.of(
                new Estimate(value, bootstrap.interval(crossings, system, Average.of("", noisy))).map(unbounded));
    }

    /** The SNRs fall. */
    private static double crossing(double[] snrs, double[] rates, double target) {
        if (!(target > 0)) {
            return Double.NaN;
        }
        for (int i = 0; i < snrs.length; i++) {
            if (rates[i] >= target) {
                if (i == 0) {
                    return rates[0] == target ? snrs[0] : Double.POSITIVE_INFINITY;
                }
                // No errors have no logarithm, so from there the rate itself is the line.
                double along = rates[i - 1] > 0
                        ? Math.log(target / rates[i - 1]) / Math.log(rates[i] / rates[i - 1])
                        : target / rates[i];
                return snrs[i - 1] + along * (snrs[i] - snrs[i - 1]);
            }
        }
        return Double.NEGATIVE_INFINITY;
    }
}
