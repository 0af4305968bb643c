package org.earshot.recipes.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.earshot.eval.result.Average;
import org.earshot.eval.statistics.Comparison;
import org.earshot.eval.table.Cell;

/** The answer in words: which front-end won, by how much, and how surely. */
final class Verdict {
    private static final double LEVEL = 0.05;

    private Verdict() {}

    /** A few sentences, of which the first can stand alone. */
    static List<String> of(Exhibit exhibit) {
        Comparison comparison = exhibit.comparison();
        Average mean = exhibit.mean();
        List<String> ranking = comparison.ranking(mean);
        if (ranking.isEmpty()) {
            return List.of("The references hold nothing to count.");
        }
        String best = ranking.get(0);
        String baseline = comparison.baseline();
        UnaryOperator<String> rate =
                system -> Cell.percent(comparison.rate(system, mean).orElseThrow(), 2);
        if (ranking.size() == 1) {
            return List.of(best + " has a " + exhibit.measure() + " of " + rate.apply(best) + ".");
        }
        boolean tied = comparison
                .improvement(best, ranking.get(1), mean)
                .map(gain -> gain.value() == 0)
                .orElse(true);
        List<String> sentences =
                new ArrayList<>(List.of((tied ? best + " and " + ranking.get(1) + " tie for best" : best + " is best")
                        + ", with a " + exhibit.measure() + " of " + rate.apply(best) + "."));
        if (!best.equals(baseline) && ranking.contains(baseline)) {
            comparison
                    .improvement(best, baseline, mean)
                    .ifPresent(gain -> sentences.add("It avoids " + Cell.percent(gain, 1) + " of the errors of "
                            + baseline + ", which has " + rate.apply(baseline) + "."));
            Optional.ofNullable(comparison.significance(mean).get(best))
                    .ifPresent(p -> sentences.add("That difference " + judge(p) + "."));
        }
        if (!tied && !ranking.get(1).equals(baseline)) {
            // The winner was picked from all the systems, so the test is corrected for as many rivals.
            comparison
                    .test(best, ranking.get(1), mean)
                    .ifPresent(test -> sentences.add("Its lead over the runner-up, " + ranking.get(1) + ", "
                            + judge(Math.min(1, test.p() * (ranking.size() - 1))) + "."));
        }
        return sentences;
    }

    private static String judge(double p) {
        return (p < LEVEL ? "is significant (" : "could be chance (") + Cell.probability(p) + ")";
    }
}
