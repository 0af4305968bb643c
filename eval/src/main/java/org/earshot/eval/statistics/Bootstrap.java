package org.earshot.eval.statistics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.earshot.eval.rate.ErrorCounts;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.result.Average;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Measure;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;

/**
 * Error rates on resampled test sets (Bisani and Ney, 2004). One draw of utterances or speakers serves every system and
 * condition, so differences are paired and conditions that share utterances vary together.
 */
final class Bootstrap {
    private static final int REPLICATES = 2000;

    /** One result's errors and totals in the groups that it has. */
    private record Sums(int[] groups, int[] errors, int[] totals, double[] rates) {}

    private final Map<String, Integer> groups = new TreeMap<>();
    private final Map<List<Object>, Sums> sums = new HashMap<>();

    Bootstrap(Results results, Measure measure, Resampling resampling, long seed) {

        results.all()
                .forEach(result ->
                        result.utterances().forEach(utterance -> groups.put(resampling.groupOf(utterance), 0)));
        int count = 0;
        for (Map.Entry<String, Integer> group : groups.entrySet()) {
            group.setValue(count++);
        }
        results.all()
                .forEach(result ->
                        sums.put(List.of(result.system(), result.condition()), sum(result, measure, resampling)));
        SplittableRandom random = new SplittableRandom(seed);
        int[] draws = new int[count];
        for (int replicate = 0; replicate < REPLICATES; replicate++) {
            Arrays.fill(draws, 0);
            for (int i = 0; i < count; i++) {
                draws[random.nextInt(count)]++;
            }
            for (Sums one : sums.values()) {
                one.rates()[replicate] = rate(one, draws);
            }
        }
    }

    private Sums sum(Result result, Measure measure, Resampling resampling) {
        Map<Integer, ErrorCounts> counts = new TreeMap<>();
        for (ScoredUtterance utterance : result.utterances()) {
            counts.merge(groups.getOrDefault(resampling.groupOf(utterance), 0), utterance.counts(), ErrorCounts::plus);
        }
        Sums one = new Sums(
                new int[counts.size()], new int[counts.size()], new int[counts.size()], new double[REPLICATES]);
        int next = 0;
        for (Map.Entry<Integer, ErrorCounts> group : counts.entrySet()) {
            one.groups()[next] = group.getKey();
            one.errors()[next] = (int) measure.errors(group.getValue());
            one.totals()[next++] = (int) measure.total(group.getValue());
        }
        return one;
    }

    /** Not finite if nothing of the result was drawn. */
    private static double rate(Sums one, int[] draws) {
        long errors = 0;
        long total = 0;
        for (int i = 0; i < one.groups().length; i++) {
            long times = draws[one.groups()[i]];
            errors += times * one.errors()[i];
            total += times * one.totals()[i];
        }
        return 100.0 * errors / total;
    }

    int groupCount() {
        return groups.size();
    }

    /** A system's mean error rate in each replicate. */
    double[] errorRates(String system, Average average) {
        double[] means = new double[REPLICATES];
        average.weights().forEach((condition, weight) -> {
            double[] rates = sumsOf(system, condition).rates();
            for (int i = 0; i < REPLICATES; i++) {
                means[i] += weight * rates[i];
            }
        });
        return means;
    }

    private Sums sumsOf(String system, Condition condition) {
        return Objects.requireNonNull(sums.get(List.of(system, condition)));
    }

    /**
     * The percentile interval, widened as Student's t widens a normal one (Hesterberg, 2015), since from a few dozen
     * speakers the plain one is too narrow. There is none if many replicates have no value.
     */
    Optional<Interval> interval(double[] replicates, String system, Average average) {
        BitSet present = new BitSet();
        average.weights()
                .keySet()
                .forEach(condition ->
                        Arrays.stream(sumsOf(system, condition).groups()).forEach(present::set));
        int count = present.cardinality();
        double[] finite =
                Arrays.stream(replicates).filter(Double::isFinite).sorted().toArray();
        if (count < 2 || finite.length < 0.95 * REPLICATES) {
            return Optional.empty();
        }
        double deviations = Math.sqrt(count / (count - 1.0))
                * new TDistribution(null, count - 1.0).inverseCumulativeProbability(0.975);
        int tail = (int) (finite.length * PairedTest.twoSided(deviations) / 2);
        return Optional.of(new Interval(finite[tail], finite[finite.length - 1 - tail]));
    }
}
