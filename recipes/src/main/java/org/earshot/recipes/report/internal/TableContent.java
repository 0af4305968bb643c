package org.earshot.recipes.report.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.eval.result.Condition;
import org.earshot.eval.statistics.Placebos;

/**
 * Which results a table shows, and how it averages them. An empty list leaves the choice to the table.
 *
 * @param baselines the first of them that was run is the baseline
 */
@API(status = API.Status.INTERNAL)
public record TableContent(
        List<NamePattern> conditions,
        List<NamePattern> frontEnds,
        List<NamePattern> baselines,
        List<ColumnPlan> columns,
        List<ColumnPlan> means,
        Optional<SnrRange> meanSnrs) {
    /** The SNRs that enter the means, with both ends. */
    public record SnrRange(double lowDb, double highDb) {}

    public static TableContent everything(Optional<SnrRange> meanSnrs) {
        return new TableContent(List.of(), List.of(), List.of(), List.of(), List.of(), meanSnrs);
    }

    public TableContent forAllFrontEnds() {
        return new TableContent(conditions, List.of(), baselines, columns, means, meanSnrs);
    }

    public boolean shows(Condition condition) {
        return NamePattern.admit(conditions, condition.name());
    }

    /** A placebo goes with the front-end that it copies. */
    public boolean shows(String system) {
        return Stream.concat(Stream.of(system), Placebos.originalOf(system).stream())
                .anyMatch(name -> NamePattern.admit(frontEnds, name));
    }

    /** Whether a condition enters the means. */
    public boolean counts(Condition condition) {
        return meanSnrs.stream().allMatch(range -> condition.hasSnrWithin(range.lowDb(), range.highDb()));
    }

    public void checkConditions(List<String> names) {
        conditions.forEach(pattern -> pattern.requireMatch(names));
        Stream.concat(columns.stream(), means.stream()).forEach(column -> column.check(names));
    }

    public void checkSystems(List<String> names) {
        frontEnds.forEach(pattern -> pattern.requireMatch(names));
        for (NamePattern baseline : baselines) {
            if (!names.contains(baseline.text())) {
                throw baseline.missingFrom(names);
            }
        }
    }
}
