package org.earshot.eval.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.TreeMap;
import org.earshot.eval.alignment.Alignment;
import org.earshot.eval.rate.Improvement;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.result.Average;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Measure;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;

/** Systems against a baseline, in one measure: their rates and improvements, and how sure those are. */
public final class Comparison {
    private final Results results;
    private final String baseline;
    private final Measure measure;
    private final Resampling resampling;
    private final Bootstrap bootstrap;

    /**
     * Resamples the results.
     *
     * @param seed of the resampling; the same seed gives the same intervals
     */
    public Comparison(Results results, String baseline, Measure measure, Resampling resampling, long seed) {
        if (!results.systems().contains(baseline)) {
            throw new IllegalArgumentException("the baseline '" + baseline + "' is not among " + results.systems());
        }
        this.results = results;
        this.baseline = baseline;
        this.measure = measure;
        this.resampling = resampling;
        bootstrap = new Bootstrap(results, measure, resampling, seed);
    }

    public Results results() {
        return results;
    }

    public String baseline() {
        return baseline;
    }

    public Measure measure() {
        return measure;
    }

    public boolean hasIntervals() {
        return bootstrap.groupCount() > 1;
    }

    /** A system's figure in the measure, in percent; none if it lacks a condition or has nothing to count. */
    public Optional<Estimate> rate(String system, Average average) {
        return average.errorRate(results, system, measure).stream()
                .mapToObj(rate -> new Estimate(
                                rate, bootstrap.interval(bootstrap.errorRates(system, average), system, average))
                        .map(measure::shown))
                .findFirst();
    }

    /** The percentage of another system's errors that this one avoids; none if that one made no errors. */
    public Optional<Estimate> improvement(String system, String over, Average average) {
        OptionalDouble rate = average.errorRate(results, system, measure);
        OptionalDouble base = average.errorRate(results, over, measure);
        if (rate.isEmpty() || base.isEmpty()) {
            return Optional.empty();
        }
        double[] ours = bootstrap.errorRates(system, average);
        double[] theirs = bootstrap.errorRates(over, average);
        Arrays.setAll(ours, i -> 100 * (theirs[i] - ours[i]) / theirs[i]);
        return Improvement.relative(base.getAsDouble(), rate.getAsDouble()).stream()
                .mapToObj(value -> new Estimate(value, bootstrap.interval(ours, system, average)))
                .findFirst();
    }

    /** The systems that have a figure, best first. */
    public List<String> ranking(Average average) {
        return results.systems().stream()
                .filter(system -> average.errorRate(results, system, measure).isPresent())
                .sorted(Comparator.comparingDouble(
                        system -> average.errorRate(results, system, measure).orElseThrow()))
                .toList();
    }

    /** Each system's p-value against the baseline, with Holm's correction for their number. */
    public Map<String, Double> significance(Average average) {
        Map<String, Double> ps = new LinkedHashMap<>();
        results.systems().stream()
                .filter(system -> !system.equals(baseline))
                .forEach(system -> test(baseline, system, average).ifPresent(test -> ps.put(system, test.p())));
        PrimitiveIterator.OfDouble corrected = Arrays.stream(
                        PairedTest.holm(ps.values().stream().mapToDouble(p -> p).toArray()))
                .iterator();
        ps.replaceAll((system, p) -> corrected.nextDouble());
        return ps;
    }

    /**
     * Tests two systems, if their utterances are known. Where each is heard once, this is the sentence-segment test, or
     * McNemar's for strings. Those would count one utterance's hearings as independent, so otherwise the pairs are
     * whole groups, each with its share of the difference between the means.
     */
    public Optional<PairedTest> test(String first, String second, Average average) {
        Map<String, Double> shares = new TreeMap<>();
        List<Alignment> firsts = new ArrayList<>();
        List<Alignment> seconds = new ArrayList<>();
        for (Map.Entry<Condition, Double> term : average.weights().entrySet()) {
            List<ScoredUtterance> ours = utterances(first, term.getKey());
            List<ScoredUtterance> theirs = utterances(second, term.getKey());
            long total = measure.total(ScoredUtterance.total(ours));
            if (total == 0 || ours.size() != theirs.size()) {
                return Optional.empty();
            }
            for (int i = 0; i < ours.size(); i++) {
                long difference = measure.errors(ours.get(i).counts())
                        - measure.errors(theirs.get(i).counts());
                shares.merge(resampling.groupOf(ours.get(i)), term.getValue() * difference / total, Double::sum);
                firsts.add(ours.get(i).alignment());
                seconds.add(theirs.get(i).alignment());
            }
        }
        if (average.weights().size() > 1 || shares.size() < firsts.size()) {
            return Optional.of(PairedTest.ofDifferences(
                    shares.values().stream().mapToDouble(share -> share).toArray(), true));
        }
        return Optional.of(
                measure == Measure.STRING_ACCURACY
                        ? PairedTest.mcNemar(firsts, seconds)
                        : PairedTest.matchedPairs(firsts, seconds));
    }

    private List<ScoredUtterance> utterances(String system, Condition condition) {
        return results.get(system, condition).map(Result::utterances).orElse(List.of());
    }

    /** A sentence on what the intervals allow for, and what they are conditional on. */
    public String describeIntervals() {
        return resampling == Resampling.SPEAKER
                ? "Intervals (95%) resample the " + bootstrap.groupCount()
                        + " speakers, and hold for this noise and this seed."
                : "Intervals (95%) resample utterances, and hold for these speakers, this noise and this seed.";
    }

    /** A caution, if too few speakers were resampled. */
    public Optional<String> warning() {
        int count = bootstrap.groupCount();
        return resampling == Resampling.SPEAKER && count > 0 && count < Resampling.ENOUGH_SPEAKERS
                ? Optional.of("only " + count + " speakers are resampled; with fewer than " + Resampling.ENOUGH_SPEAKERS
                        + " the intervals are unreliable")
                : Optional.empty();
    }
}
