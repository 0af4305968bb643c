package org.earshot.eval.table;

import java.util.ArrayList;
import java.util.List;
import org.earshot.eval.rate.Improvement;
import org.earshot.eval.result.Average;
import org.earshot.eval.result.Measure;
import org.earshot.eval.result.Results;

/** The papers' tables. */
public final class Tables {
    private Tables() {}

    /** A row for each system and a column for each condition, then their mean and its relative improvement. */
    public static Table byCondition(Results results, String baseline, String note) {
        List<Average> columns = new ArrayList<>();
        results.conditions().forEach(condition -> columns.add(Average.of(condition.name(), List.of(condition))));
        Average mean = Average.of("Mean", results.conditions());
        columns.add(mean);
        List<List<Cell>> rows = new ArrayList<>();
        for (String system : results.systems()) {
            List<Cell> row = new ArrayList<>(List.of(Cell.name(system)));
            for (Average column : columns) {
                row.add(Cell.of(
                        column.errorRate(results, system, Measure.ACCURACY).stream()
                                .map(Measure.ACCURACY::shown)
                                .findFirst(),
                        2));
            }
            double base = mean.errorRate(results, baseline, Measure.ACCURACY).orElse(0);
            row.add(Cell.of(
                    Improvement.relative(
                            base,
                            mean.errorRate(results, system, Measure.ACCURACY).orElse(base)),
                    1));
            rows.add(row);
        }
        List<String> headings = new ArrayList<>(List.of("Front-end"));
        columns.forEach(column -> headings.add(column.label()));
        headings.add("Rel. impr.");
        return new Table(
                "Accuracy (%), and the relative improvement of the mean over " + baseline + ". " + note,
                headings,
                rows);
    }
}
