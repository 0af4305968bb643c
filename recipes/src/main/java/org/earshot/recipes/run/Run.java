package org.earshot.recipes.run;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.earshot.corpora.text.Line;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;
import org.earshot.eval.table.Tables;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.folder.Json;
import org.earshot.recipes.folder.ResultFiles;
import org.earshot.recipes.folder.RunFolder;
import org.earshot.recipes.recipe.Recipe;
import org.earshot.recipes.speech.Materials;
import org.earshot.recipes.terminal.Terminal;

/** A recipe with its data loaded and checked, and its jobs laid out. */
public final class Run {
    private static final int KEY_IN_NAME = 20;

    private final Instant start = Instant.now();
    private final Recipe recipe;
    private final Terminal terminal;
    private final List<Setting> settings;
    private final List<Job> jobs;

    public Run(Recipe recipe, Materials materials, Terminal terminal) {
        this.recipe = recipe;
        this.terminal = terminal;
        settings = recipe.experiments().stream()
                .map(experiment -> Setting.prepare(experiment, materials, recipe.seed()))
                .toList();
        jobs = settings.stream().flatMap(setting -> setting.jobs().stream()).toList();
    }

    /** Does the jobs that the folder does not yet hold, then writes the results and prints their tables. */
    public void complete(RunFolder folder) {
        work(jobs.stream().filter(job -> outcome(job, folder).isEmpty()).toList(), folder);
        Map<Job, Outcome> outcomes = new LinkedHashMap<>();
        jobs.forEach(job -> outcomes.put(job, outcome(job, folder).orElseThrow()));
        List<Result> all = new ArrayList<>();
        for (Setting setting : settings) {
            Results results = score(setting, outcomes);
            all.addAll(results.all());
            terminal.print(Tables.byCondition(
                    results, setting.experiment().baseline(), setting.speech().note()));
        }
        ResultFiles.write(new Results(all), folder);
        folder.write("run.json", Json.write(Manifest.of(recipe, settings, outcomes, start)));
    }

    private void work(List<Job> toDo, RunFolder folder) {
        if (toDo.size() < jobs.size()) {
            terminal.note((jobs.size() - toDo.size()) + " of " + jobs.size() + " jobs are already done");
        }
        Progress progress = new Progress(terminal, toDo);
        FeatureStore features = null;
        for (Job job : toDo) {
            features = features != null && features.serves(job) ? features : new FeatureStore(job);
            progress.begin(job);
            Outcome outcome = new JobRunner(job, features, progress::advance).run();
            folder.write(fileOf(job), Json.write(outcome));
            progress.end(outcome);
            outcome.warnings().forEach(warning -> terminal.warn(job.frontEnd().name() + ": " + warning));
        }
    }

    private static String fileOf(Job job) {
        return "jobs/" + job.key().substring(0, KEY_IN_NAME) + ".json";
    }

    private static Optional<Outcome> outcome(Job job, RunFolder folder) {
        return Json.read(folder.resolve(fileOf(job)), Outcome.class)
                .filter(outcome -> job.key().equals(outcome.key()));
    }

    private static Results score(Setting setting, Map<Job, Outcome> outcomes) {
        List<Result> results = new ArrayList<>();
        for (Contender frontEnd : setting.experiment().frontEnds()) {
            Map<String, List<String>> heard = new HashMap<>();
            outcomes.forEach(
                    (job, outcome) -> heard.putAll(job.frontEnd().equals(frontEnd) ? outcome.hypotheses() : Map.of()));
            for (TestSet test : setting.tests()) {
                List<String> hypotheses =
                        Objects.requireNonNull(heard.get(test.condition().name()));
                List<ScoredUtterance> utterances = IntStream.range(0, hypotheses.size())
                        .mapToObj(i -> new ScoredUtterance(
                                test.items().get(i).id(),
                                Aligner.SCLITE.align(
                                        setting.speech()
                                                .language()
                                                .reference(
                                                        test.items()
                                                                .get(i)
                                                                .clip()
                                                                .words(),
                                                        test.plan().token()),
                                        Line.words(hypotheses.get(i)))))
                        .toList();
                results.add(Result.of(frontEnd.name(), test.condition(), utterances));
            }
        }
        return new Results(results);
    }
}
