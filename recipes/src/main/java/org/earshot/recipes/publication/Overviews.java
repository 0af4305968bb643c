package org.earshot.recipes.publication;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.earshot.eval.statistics.Comparison;
import org.earshot.eval.table.BackEnds;
import org.earshot.eval.table.Table;
import org.earshot.recipes.recipe.Experiment;
import org.earshot.recipes.report.Chapter;
import org.earshot.recipes.report.Exhibit;
import org.earshot.recipes.report.Overview;

/** Sets the chapters side by side that differ only in their back end. */
final class Overviews {
    private Overviews() {}

    /** One for each question that the headline tables of such chapters answer. */
    static List<Overview> of(List<Experiment> experiments, List<Chapter> chapters, long seed) {
        List<Overview> overviews = new ArrayList<>();
        Map<String, List<Integer>> byPart = IntStream.range(0, experiments.size())
                .filter(index -> !experiments.get(index).backEnd().name().isEmpty())
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> experiments.get(index).part(), LinkedHashMap::new, Collectors.toList()));
        for (List<Integer> rivals : byPart.values()) {
            Experiment experiment = experiments.get(rivals.get(0));
            Chapter chapter = chapters.get(rivals.get(0));
            for (Exhibit exhibit : Exhibit.withDistinctAnswers(chapter.headlines())) {
                int place = chapter.headlines().indexOf(exhibit);
                Map<String, Comparison> comparisons = new LinkedHashMap<>();
                rivals.forEach(index -> comparisons.put(
                        experiments.get(index).backEnd().name(),
                        chapters.get(index).headlines().get(place).comparison()));
                if (!exhibit.comparison().ranking(exhibit.mean()).isEmpty()) {
                    overviews.add(overview(
                            exhibit.name().substring(experiment.backEnd().name().length() + 1),
                            new BackEnds(comparisons, exhibit.mean()),
                            experiment,
                            seed,
                            chapter.note()));
                }
            }
        }
        return overviews;
    }

    private static Overview overview(String name, BackEnds backEnds, Experiment experiment, long seed, String note) {
        Map<String, Table> tables = new LinkedHashMap<>();
        if (!backEnds.verdict().isEmpty()) {
            tables.put("by-back-end_" + name, backEnds.frontEndsByBackEnd(note));
        }
        tables.put(
                "back-ends_" + name, backEnds.gainsOverFirst(experiment.report().resampling(), seed, note));
        return new Overview(name, backEnds.verdict(), tables);
    }
}
