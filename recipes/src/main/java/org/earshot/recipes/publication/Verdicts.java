package org.earshot.recipes.publication;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.eval.result.Average;
import org.earshot.eval.statistics.Comparison;
import org.earshot.eval.statistics.Estimate;
import org.earshot.eval.statistics.Interval;
import org.earshot.eval.table.Cell;
import org.earshot.eval.table.Escapes;
import org.earshot.recipes.report.Exhibit;

/** {@code verdicts.csv}: each front-end against the baseline, in each column of the tables that a recipe asks for. */
final class Verdicts {
    private static final String HEADER = "table,column,frontend,baseline,improvement,low,high,p\n";
    private static final int DECIMALS = 2;
    private static final MathContext DIGITS_OF_P = new MathContext(4);

    private Verdicts() {}

    /** A figure that does not exist, such as p in a first look, is left empty. */
    static String csv(List<Exhibit> exhibits) {
        StringBuilder csv = new StringBuilder(HEADER);
        for (Exhibit exhibit : exhibits) {
            // Whatever a table calls the figure that it ranks by, a script finds it as Mean.
            exhibit.columns().stream()
                    .filter(column -> !column.label().equals("Mean"))
                    .forEach(column -> addRows(csv, exhibit, column));
            addRows(csv, exhibit, new Average("Mean", exhibit.mean().weights()));
        }
        return csv.toString();
    }

    private static void addRows(StringBuilder csv, Exhibit exhibit, Average column) {
        Comparison comparison = exhibit.comparison();
        String baseline = comparison.baseline();
        Map<String, Double> ps = comparison.significance(column);
        for (String system : comparison.results().systems()) {
            if (!system.equals(baseline)) {
                Optional<Estimate> gain = comparison.improvement(system, baseline, column);
                Optional<Interval> interval = gain.flatMap(Estimate::interval);
                csv.append(Stream.of(
                                exhibit.name(),
                                column.label(),
                                system,
                                baseline,
                                percent(gain.map(Estimate::value)),
                                percent(interval.map(Interval::low)),
                                percent(interval.map(Interval::high)),
                                Optional.ofNullable(ps.get(system))
                                        .map(p -> new BigDecimal(p, DIGITS_OF_P).toString())
                                        .orElse(""))
                        .map(Escapes::csv)
                        .collect(Collectors.joining(",", "", "\n")));
            }
        }
    }

    private static String percent(Optional<Double> value) {
        return value.map(found -> Cell.format(found, DECIMALS)).orElse("");
    }
}
