package org.earshot.recipes.publication;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.earshot.eval.plot.Plots;
import org.earshot.eval.plot.Series;
import org.earshot.eval.statistics.Comparison;
import org.earshot.eval.statistics.Estimate;
import org.earshot.eval.statistics.Placebos;
import org.earshot.recipes.recipe.Entrant;
import org.earshot.recipes.report.Exhibit;
import org.earshot.recipes.report.Figure;

/** Turns the front-ends that a sweep made into curves. */
final class Sweeps {
    /** A chart with more level lines than this hides its curve. */
    private static final int MOST_LEVEL_LINES = 3;

    private Sweeps() {}

    /** A figure for each swept property. Values that are not numbers stand at 1, 2, 3 and so on. */
    static List<Figure> draw(List<Entrant> entrants, Exhibit exhibit, Consumer<String> warnings) {
        Comparison comparison = exhibit.comparison();
        ToDoubleFunction<Entrant> figure = entrant -> comparison
                .rate(entrant.contender().name(), exhibit.mean())
                .map(Estimate::value)
                .orElse(Double.NaN);
        List<Figure> figures = new ArrayList<>();
        for (String property : entrants.stream()
                .flatMap(entrant -> entrant.swept().keySet().stream())
                .distinct()
                .toList()) {
            List<Entrant> swept = entrants.stream()
                    .filter(entrant -> entrant.swept().containsKey(property))
                    .toList();
            List<String> values = swept.stream()
                    .map(entrant -> entrant.swept().get(property))
                    .distinct()
                    .toList();
            boolean numbers = values.stream().allMatch(value -> value.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?"));
            ToDoubleFunction<Entrant> place = entrant -> numbers
                    ? Double.parseDouble(entrant.swept().getOrDefault(property, "0"))
                    : values.indexOf(entrant.swept().get(property)) + 1;
            List<Series> curves = new ArrayList<>();
            swept.stream()
                    .sorted(Comparator.comparingDouble(place))
                    .collect(Collectors.groupingBy(
                            entrant -> curveOf(entrant, property), LinkedHashMap::new, Collectors.toList()))
                    .forEach((name, points) -> curves.add(new Series(
                            name,
                            points.stream().mapToDouble(place).toArray(),
                            points.stream().mapToDouble(figure).toArray())));
            DoubleSummaryStatistics span = swept.stream().mapToDouble(place).summaryStatistics();
            entrants.stream()
                    .filter(entrant -> entrant.swept().isEmpty()
                            && Placebos.originalOf(entrant.family()).isEmpty())
                    .limit(MOST_LEVEL_LINES)
                    .forEach(entrant -> curves.add(
                            new Series(entrant.family(), new double[] {span.getMin(), span.getMax()}, new double[] {
                                figure.applyAsDouble(entrant), figure.applyAsDouble(entrant)
                            })));
            String caption = "The " + exhibit.measure() + " (" + exhibit.mean().label() + ") against " + property
                    + (numbers ? "." : ", in the order " + String.join(", ", values) + ".");
            Figure.draw(
                            exhibit.name() + "-" + property,
                            caption,
                            () -> Plots.curves(property, exhibit.measure() + " (%)", curves),
                            warnings)
                    .ifPresent(figures::add);
        }
        return figures;
    }

    private static String curveOf(Entrant entrant, String property) {
        return entrant.family()
                + entrant.swept().entrySet().stream()
                        .filter(other -> !other.getKey().equals(property))
                        .map(other -> " " + other)
                        .collect(Collectors.joining());
    }
}
