package org.earshot.recipes.publication;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.earshot.corpora.corpus.Part;
import org.earshot.eval.result.Average;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;
import org.earshot.eval.statistics.Choice;
import org.earshot.eval.table.Cell;
import org.earshot.eval.table.Table;
import org.earshot.recipes.recipe.Experiment;
import org.earshot.recipes.recipe.Sweep;
import org.earshot.recipes.report.Overview;

/**
 * What a search chooses from each sampled sweep, and whether the choice transfers: it is made again without each corpus
 * and each noise in turn, and then judged on what was left out.
 */
final class Choices {
    private static final List<String> HEADINGS =
            List.of("Sweep", "Left out", "Chosen", "Gain there", "Best gain there");

    private final List<Scores> all;
    private final String baseline;
    private final Results results;
    private final Map<String, List<Condition>> leftOut = new LinkedHashMap<>();

    private Choices(List<Scores> all) {
        this.all = all;
        baseline = all.get(0).design().experiment().report().baseline();
        List<Result> pooled = new ArrayList<>();
        for (Scores scores : all) {
            Experiment experiment = scores.design().experiment();
            Results own = scores.results();
            List<Condition> wholes =
                    own.pooled(Average.of("", own.conditions())).conditions();
            own.systems()
                    .forEach(system -> wholes.forEach(whole -> pooled.add(Result.of(
                            system,
                            experiment.published(whole),
                            own.get(system, whole).orElseThrow().utterances()))));
            wholes.forEach(whole -> group(scores.design().speech().corpusName()).add(experiment.published(whole)));
        }
        results = new Results(pooled);
        results.conditions().stream()
                .filter(condition -> !condition.noise().isEmpty())
                .forEach(condition -> group(condition.noise()).add(condition));
        leftOut.values()
                .removeIf(
                        conditions -> conditions.size() == results.conditions().size());
    }

    private List<Condition> group(String name) {
        return leftOut.computeIfAbsent(name, first -> new ArrayList<>());
    }

    /** Nothing unless there is a sampled sweep, and every part of the run has the same front-ends. */
    static Optional<Overview> of(List<Scores> all) {
        Experiment first = all.get(0).design().experiment();
        List<Sweep> sweeps =
                first.frontEndPlan().sweeps().stream().filter(Sweep::sampled).toList();
        boolean alike = all.stream()
                .map(scores -> scores.results().systems())
                .allMatch(all.get(0).results().systems()::equals);
        return sweeps.isEmpty() || !alike ? Optional.empty() : Optional.of(new Choices(all).overview(sweeps));
    }

    private Overview overview(List<Sweep> sweeps) {
        List<String> systems = results.systems();
        String against = systems.contains(baseline) ? baseline : systems.get(0);
        List<List<Cell>> rows = new ArrayList<>();
        List<String> verdict = new ArrayList<>();
        sweeps.forEach(sweep -> {
            String family = sweep.name();
            Choice choice = new Choice(results, List.copyOf(sweep.values().keySet()), against);
            String best = choice.bestIn(results.conditions());
            rows.add(row(family, "nothing", best, choice, results.conditions()));
            leftOut.forEach((name, conditions) -> {
                List<Condition> others = results.conditions().stream()
                        .filter(condition -> !conditions.contains(condition))
                        .toList();
                rows.add(row(family, name, choice.bestIn(others), choice, conditions));
            });
            verdict.add("The best of " + family + " is " + best + ", with "
                    + sweep.values().getOrDefault(best, Map.of()).entrySet().stream()
                            .map(Object::toString)
                            .collect(Collectors.joining(", "))
                    + ".");
        });
        boolean onTest = all.stream()
                .anyMatch(scores -> scores.design().experiment().speech().evaluate() == Part.TEST);
        String caption =
                "The front-end that is best on all but what is left out, and the percentage of the errors of " + against
                        + " that it avoids on what is left out, beside that of the best there."
                        + " Gains are geometric means over conditions."
                        + (onTest ? " This choice was made on test data; set evaluate to development." : "");
        return new Overview("What the search chose", verdict, Map.of("choice", new Table(caption, HEADINGS, rows)));
    }

    private static List<Cell> row(String family, String leftOut, String chosen, Choice choice, List<Condition> there) {
        return List.of(
                Cell.name(family),
                Cell.name(leftOut),
                Cell.name(chosen),
                Cell.figure(Cell.format(choice.gain(chosen, there), 1)),
                Cell.figure(Cell.format(choice.gain(choice.bestIn(there), there), 1)));
    }
}
