package org.earshot.eval.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;
import org.earshot.eval.alignment.Alignment;
import org.earshot.eval.alignment.Edit;
import org.earshot.eval.rate.ErrorCounts;

/**
 * Whether two systems differ on the same utterances (Gillick and Cox, 1989).
 *
 * @param pairs the segments, utterances or groups that were compared
 * @param statistic positive when the first system makes more errors
 * @param p two-sided
 */
@API(status = API.Status.STABLE)
public record PairedTest(int pairs, double statistic, double p) {
    /** How many words in a row both systems must have right to end a segment. */
    private static final int BOUNDARY_WORDS = 2;

    /**
     * The matched-pairs sentence-segment word error test, as NIST's {@code sc_stats} does it. The statistic is its Z.
     *
     * @param first with the same references as {@code second}, in the same order
     */
    public static PairedTest matchedPairs(List<Alignment> first, List<Alignment> second) {
        requirePaired(first, second);
        DoubleStream.Builder differences = DoubleStream.builder();
        for (int i = 0; i < first.size(); i++) {
            int[] ours = errorsByPlace(first.get(i));
            int[] theirs = errorsByPlace(second.get(i));
            // Where the systems chose alternatives of different lengths, the whole utterance is one segment.
            boolean whole = ours.length != theirs.length;
            addSegments(
                    whole ? new int[] {IntStream.of(ours).sum()} : ours,
                    whole ? new int[] {IntStream.of(theirs).sum()} : theirs,
                    differences);
        }
        return ofDifferences(differences.build().toArray(), false);
    }

    /** McNemar's exact test on whole utterances. The statistic is how many more the first system alone has wrong. */
    public static PairedTest mcNemar(List<Alignment> first, List<Alignment> second) {
        requirePaired(first, second);
        int[] onlyWrong = new int[2];
        for (int i = 0; i < first.size(); i++) {
            long difference = ErrorCounts.of(second.get(i)).correctStrings()
                    - ErrorCounts.of(first.get(i)).correctStrings();
            onlyWrong[difference > 0 ? 0 : 1] += (int) Math.abs(difference);
        }
        int pairs = onlyWrong[0] + onlyWrong[1];
        double tail =
                new BinomialDistribution(null, pairs, 0.5).cumulativeProbability(Math.min(onlyWrong[0], onlyWrong[1]));
        return new PairedTest(pairs, onlyWrong[0] - onlyWrong[1], Math.min(1, 2 * tail));
    }

    /** Holm's correction: p-values, in their order, that may each be held against 0.05 although they are many. */
    public static double[] holm(double... ps) {
        double[] corrected = new double[ps.length];
        double largest = 0;
        int remaining = ps.length;
        for (int index : IntStream.range(0, ps.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> ps[i]))
                .toList()) {
            largest = Math.max(largest, Math.min(1, remaining-- * ps[index]));
            corrected[index] = largest;
        }
        return corrected;
    }

    /** Tests whether the mean of independent differences is zero, by Student's t or by the normal distribution. */
    static PairedTest ofDifferences(double[] differences, boolean student) {
        int count = differences.length;
        double mean = count == 0 ? 0 : StatUtils.mean(differences);
        double variance = count < 2 ? 0 : StatUtils.variance(differences, mean);
        if (variance <= 1e-24 * mean * mean) {
            // With no spread to measure, only the chance that all signs agree is left.
            return new PairedTest(count, 0, mean == 0 ? 1 : Math.pow(0.5, count - 1.0));
        }
        double score = mean / Math.sqrt(variance / count);
        return new PairedTest(
                count,
                score,
                student
                        ? 2 * new TDistribution(null, count - 1.0).cumulativeProbability(-Math.abs(score))
                        : twoSided(score));
    }

    static double twoSided(double deviations) {
        return Erf.erfc(Math.abs(deviations) / Math.sqrt(2));
    }

    private static void requirePaired(List<Alignment> first, List<Alignment> second) {
        if (first.size() != second.size()) {
            throw new IllegalArgumentException("a paired test needs the same references for both systems");
        }
    }

    /** Odd places are the reference's words, and even ones the gaps around them. */
    private static int[] errorsByPlace(Alignment alignment) {
        int[] errors = new int[2 * alignment.reference().size() + 1];
        int gap = 0;
        for (Edit edit : alignment.edits()) {
            if (edit == Edit.INSERTION) {
                errors[gap]++;
            } else {
                errors[gap + 1] = edit == Edit.MATCH ? 0 : 1;
                gap += 2;
            }
        }
        return errors;
    }

    private static void addSegments(int[] first, int[] second, DoubleConsumer differences) {
        boolean open = false;
        int difference = 0;
        int rightInARow = 0;
        for (int place = 0; place < first.length; place++) {
            boolean wrong = first[place] + second[place] > 0;
            open |= wrong;
            difference += first[place] - second[place];
            rightInARow = wrong ? 0 : rightInARow + place % 2;
            if (open && (rightInARow == BOUNDARY_WORDS || place == first.length - 1)) {
                differences.accept(difference);
                open = false;
                difference = 0;
            }
        }
    }
}
