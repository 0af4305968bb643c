package org.earshot.recipes.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.eval.rate.Confusion;
import org.earshot.eval.result.Results;
import org.earshot.eval.table.Details;
import org.earshot.eval.table.Table;
import org.earshot.eval.table.Tables;
import org.earshot.recipes.recipe.Experiment;
import org.earshot.recipes.recipe.ReportPlan;
import org.earshot.recipes.report.Chapter;
import org.earshot.recipes.report.Exhibit;
import org.earshot.recipes.report.Figure;
import org.earshot.recipes.report.Figures;
import org.earshot.recipes.report.TablePlan;

/** Chooses and draws what is shown of one experiment. */
final class ChapterBuilder {
    private static final int CONFUSIONS = 10;

    private final Scores scores;
    private final Experiment experiment;
    private final ReportPlan plan;
    private final String prefix;
    private final String note;
    private final Consumer<String> warnings;

    ChapterBuilder(Scores scores, Consumer<String> warnings) {
        this.scores = scores;
        this.warnings = warnings;
        experiment = scores.setting().experiment();
        plan = experiment.report();
        prefix = experiment.name().isEmpty() ? "" : experiment.name() + "_";
        note = scores.setting().speech().note();
    }

    /** The tables that the recipe asks for, or else the one that suits the conditions. */
    List<Exhibit> headlines() {
        // A front-end that the recipe's tables do not know of still has to appear in them.
        Set<String> named = scores.results().systems().stream()
                .filter(system -> plan.tables().stream().anyMatch(table -> table.shows(system)))
                .collect(Collectors.toSet());
        List<Exhibit> asked = draw(
                named.size() == experiment.entrants().size()
                        ? plan.tables()
                        : plan.tables().stream()
                                .limit(1)
                                .map(TablePlan::forAllSystems)
                                .toList());
        return asked.isEmpty() ? draw(List.of(TablePlan.usual(scores.results()))) : asked;
    }

    private List<Exhibit> draw(List<TablePlan> tables) {
        TablePlan.Statistics statistics =
                new TablePlan.Statistics(plan.resampling(), scores.setting().seed());
        return tables.stream()
                .flatMap(table -> table.draw(scores.results(), plan.baseline(), statistics, part -> note).stream())
                .map(exhibit -> exhibit.named(prefix + exhibit.name()))
                .toList();
    }

    /**
     * Builds the chapter.
     *
     * @param repeats the same experiment with later seeds
     */
    Chapter build(List<Scores> repeats, Map<String, String> facts) {
        List<Exhibit> headlines = headlines();
        Exhibit first = headlines.get(0);
        first.comparison().warning().ifPresent(warnings);
        Map<String, Table> further = new LinkedHashMap<>();
        if (!repeats.isEmpty()) {
            further.put(prefix + "seeds", seeds(first, repeats));
        }
        draw(TablePlan.further(scores.results(), plan.tables()))
                .forEach(exhibit -> further.put(exhibit.name(), exhibit.table()));
        Figures plots = new Figures(prefix, warnings);
        Tallies.of(scores.setting()).ifPresent(table -> further.put(prefix + "work", table));
        List<Figure> figures = new ArrayList<>(Sweeps.draw(experiment.entrants(), first, warnings));
        figures.addAll(plots.againstSnr(
                scores.bySnr(scores.results().byUnit().get(0)),
                first.comparison().measure(),
                note));
        Exhibit.withDistinctAnswers(headlines)
                .forEach(exhibit -> plots.improvements(exhibit).ifPresent(figures::add));
        String best = first.comparison().ranking(first.mean()).stream()
                .findFirst()
                .orElse(first.comparison().baseline());
        List<Confusion> confusions = Confusion.mostFrequent(
                first.mean().conditions().stream()
                        .flatMap(condition -> scores.results().get(best, condition).orElseThrow().utterances().stream())
                        .toList(),
                UnaryOperator.identity(),
                CONFUSIONS);
        further.put(prefix + "confusions", Details.confusions("The most frequent errors of " + best + ".", confusions));
        return new Chapter(
                experiment.name(),
                note,
                headlines,
                further,
                figures,
                scores.worst(best, first.mean().conditions(), plan.examples()),
                facts);
    }

    private Table seeds(Exhibit first, List<Scores> repeats) {
        Map<Long, Results> bySeed = new LinkedHashMap<>();
        Stream.concat(Stream.of(scores), repeats.stream())
                .forEach(one -> bySeed.put(one.setting().seed(), one.results()));
        return new Tables(first.comparison(), note).seeds(first.mean(), bySeed);
    }
}
