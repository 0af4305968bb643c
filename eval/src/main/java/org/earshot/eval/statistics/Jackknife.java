package org.earshot.eval.statistics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.result.Average;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Measure;
import org.earshot.eval.result.Results;

/**
 * Mean error rates with each block left out in turn. It does the work of a blockwise bootstrap (Liu and Peng, 2020),
 * which from five or six blocks would give intervals that are much too narrow.
 */
final class Jackknife {
    /** The variance of a figure, as estimated from some number of blocks. */
    record Variance(double value, int blocks) {}

    private final Blocks blocks;
    private final Map<SystemMean, double[]> known = new ConcurrentHashMap<>();

    Jackknife(Results results, Measure measure, Function<ScoredUtterance, String> blockOf) {
        blocks = new Blocks(results, measure, blockOf);
    }

    int blockCount() {
        return blocks.count();
    }

    /** Of a function of two systems' mean error rates; none if fewer than two blocks have anything to count. */
    Optional<Variance> variance(String first, String second, Average average, DoubleBinaryOperator function) {
        BitSet present = blocks.within(first, average);
        present.or(blocks.within(second, average));
        double[] firsts = errorRates(first, average);
        double[] seconds = errorRates(second, average);
        double[] values = present.stream()
                .mapToDouble(block -> function.applyAsDouble(firsts[block], seconds[block]))
                .toArray();
        return values.length < 2 || !Arrays.stream(values).allMatch(Double::isFinite)
                ? Optional.empty()
                : Optional.of(new Variance((values.length - 1) * StatUtils.populationVariance(values), values.length));
    }

    private double[] errorRates(String system, Average average) {
        return known.computeIfAbsent(new SystemMean(system, average), first -> leavingOutEach(system, average));
    }

    /** A condition that lies wholly in one block leaves the mean with it. */
    private double[] leavingOutEach(String system, Average average) {
        double[] changes = new double[blocks.count()];
        double[] lostWeights = new double[blocks.count()];
        double mean = 0;
        for (Map.Entry<Condition, Double> term : average.weights().entrySet()) {
            Blocks.Sums sums = blocks.sums(system, term.getKey());
            long errors = Arrays.stream(sums.errors()).asLongStream().sum();
            long total = Arrays.stream(sums.totals()).asLongStream().sum();
            double rate = 100.0 * errors / total;
            mean += term.getValue() * rate;
            for (int i = 0; i < sums.blocks().length; i++) {
                long left = total - sums.totals()[i];
                double without = left == 0 ? 0 : 100.0 * (errors - sums.errors()[i]) / left;
                changes[sums.blocks()[i]] += term.getValue() * (without - rate);
                lostWeights[sums.blocks()[i]] += left == 0 ? term.getValue() : 0;
            }
        }
        double[] rates = new double[changes.length];
        for (int block = 0; block < rates.length; block++) {
            rates[block] =
                    lostWeights[block] > 1 - 1e-9 ? Double.NaN : (mean + changes[block]) / (1 - lostWeights[block]);
        }
        return rates;
    }
}
