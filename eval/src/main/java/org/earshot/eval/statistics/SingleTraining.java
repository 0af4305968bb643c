package org.earshot.eval.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.earshot.eval.alignment.Alignment;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.result.Average;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Measure;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;

/** What one training can show: how its figures would vary over other test speech, but not over other trainings. */
final class SingleTraining implements Inference {
    private final Results results;
    private final Measure measure;
    private final Resampling resampling;
    private final Bootstrap bootstrap;
    private final Function<ScoredUtterance, String> groups;

    SingleTraining(Results results, Measure measure, Resampling resampling, long seed) {
        this.results = results;
        this.measure = measure;
        this.resampling = resampling;
        groups = resampling.groupsIn(results);
        bootstrap = new Bootstrap(results, measure, resampling, seed);
    }

    @Override
    public boolean hasIntervals() {
        return bootstrap.groupCount() > 1;
    }

    @Override
    public Optional<Interval> errorRate(String system, Average average) {
        return bootstrap.interval(bootstrap.errorRates(system, average), system, average);
    }

    @Override
    public Optional<Interval> improvement(String system, String over, Average average) {
        double[] ours = bootstrap.errorRates(system, average);
        double[] theirs = bootstrap.errorRates(over, average);
        Arrays.setAll(ours, i -> 100 * (theirs[i] - ours[i]) / theirs[i]);
        return bootstrap.interval(ours, system, average);
    }

    /**
     * Where each utterance is heard once, this is the sentence-segment test, or
     * McNemar's for strings. Those would count one utterance's hearings as independent, so otherwise the pairs are
     * whole groups, each with its share of the difference between the means.
     */
    @Override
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
                shares.merge(groups.apply(ours.get(i)), term.getValue() * difference / total, Double::sum);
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

    @Override
    public String describe() {
        return resampling == Resampling.SPEAKER
                ? "Intervals (95%) resample the " + bootstrap.groupCount()
                        + " speakers, and hold for this noise and this seed."
                : "Intervals (95%) resample utterances, and hold for these speakers, this noise and this seed.";
    }

    Optional<String> warning() {
        int count = bootstrap.groupCount();
        return resampling == Resampling.SPEAKER && count > 0 && count < Resampling.ENOUGH_SPEAKERS
                ? Optional.of("only " + count + " speakers are resampled; with fewer than " + Resampling.ENOUGH_SPEAKERS
                        + " the intervals are unreliable")
                : Optional.empty();
    }
}
