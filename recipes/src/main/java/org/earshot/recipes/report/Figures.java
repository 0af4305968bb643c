package org.earshot.recipes.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.earshot.eval.plot.Plots;
import org.earshot.eval.plot.Series;
import org.earshot.eval.result.Average;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Measure;
import org.earshot.eval.result.Results;
import org.earshot.eval.statistics.Comparison;
import org.earshot.eval.statistics.Estimate;

/** The plots of a comparison. */
public final class Figures {
    private final String prefix;
    private final Consumer<String> warnings;

    /**
     * Prepares to draw.
     *
     * @param prefix of every file's name
     */
    public Figures(String prefix, Consumer<String> warnings) {
        this.prefix = prefix;
        this.warnings = warnings;
    }

    /** Each system's improvement over the baseline, best first, if there is any to show. */
    public Optional<Figure> improvements(Exhibit exhibit) {
        Comparison comparison = exhibit.comparison();
        Map<String, Estimate> gains = new LinkedHashMap<>();
        comparison.ranking(exhibit.mean()).stream()
                .filter(system -> !system.equals(comparison.baseline()))
                .forEach(system -> comparison
                        .improvement(system, comparison.baseline(), exhibit.mean())
                        .ifPresent(gain -> gains.put(system, gain)));
        return gains.isEmpty()
                ? Optional.empty()
                : Figure.draw(
                        exhibit.name() + "-improvement",
                        "Relative improvement over " + comparison.baseline() + " (" + exhibit.name() + ", "
                                + exhibit.mean().label() + "). " + comparison.describeIntervals(),
                        () -> Plots.intervals("Errors avoided (%)", gains),
                        warnings);
    }

    /** For each training set that is tested at several SNRs, a curve for each system. */
    public List<Figure> againstSnr(Results results, Measure measure, String note) {
        List<Figure> figures = new ArrayList<>();
        for (Average training : Average.by(Condition::train, results.conditions())) {
            List<Average> levels = Average.bySnr(training.conditions().stream()
                    .filter(condition -> condition.snrDb().isPresent())
                    .toList());
            double[] snrs = levels.stream()
                    .mapToDouble(level -> Double.parseDouble(level.label()))
                    .toArray();
            List<Series> curves = results.systems().stream()
                    .map(system -> new Series(
                            system,
                            snrs,
                            levels.stream()
                                    .mapToDouble(level -> shown(results, system, level, measure))
                                    .toArray()))
                    .toList();
            if (levels.size() > 1) {
                String label = measure.label(training.conditions().get(0).unit());
                Figure.draw(
                                prefix + "snr-" + training.label(),
                                "The " + label + " against SNR, after training on " + training.label() + ". " + note,
                                () -> Plots.curves("SNR (dB)", label + " (%)", curves),
                                warnings)
                        .ifPresent(figures::add);
            }
        }
        return figures;
    }

    private static double shown(Results results, String system, Average average, Measure measure) {
        return measure.shown(average.errorRate(results, system, measure).orElse(Double.NaN));
    }
}
