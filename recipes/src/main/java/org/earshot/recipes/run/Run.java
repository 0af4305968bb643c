package org.earshot.recipes.run;

import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.earshot.frontend.file.AtomicFile;
import org.earshot.recipes.folder.Json;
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
    private final List<Job> jobs;

    /**
     * Lays the jobs out.
     *
     * @param repeats how many seeds to use, from the recipe's on
     */
    public Run(Recipe recipe, int repeats, Materials materials, Terminal terminal) {
        this.recipe = recipe;
        this.terminal = terminal;
        jobs = LongStream.range(recipe.seed(), recipe.seed() + repeats)
                .boxed()
                .flatMap(seed ->
                        recipe.experiments().stream().map(experiment -> Setting.prepare(experiment, materials, seed)))
                .flatMap(setting -> setting.jobs().stream())
                .toList();
    }

    public int jobCount() {
        return jobs.size();
    }

    /** The places, from 0, of the jobs that the folder does not hold. */
    public List<Integer> unfinished(RunFolder folder) {
        return IntStream.range(0, jobs.size())
                .filter(index -> outcome(jobs.get(index), folder).isEmpty())
                .boxed()
                .toList();
    }

    /** Does those of the chosen jobs that the folder does not yet hold. */
    public void work(RunFolder folder, IntPredicate chosen) {
        List<Integer> unfinished = unfinished(folder);
        if (unfinished.size() < jobs.size()) {
            terminal.note((jobs.size() - unfinished.size()) + " of " + jobs.size() + " jobs are already done");
        }
        List<Job> toDo = unfinished.stream().filter(chosen::test).map(jobs::get).toList();
        Progress progress = new Progress(terminal, toDo);
        FeatureStore features = null;
        for (Job job : toDo) {
            if (features == null || !features.serves(job)) {
                jobs.stream()
                        .map(other -> other.setting().acoustics())
                        .filter(other -> !other.equals(job.setting().acoustics()))
                        .forEach(Acoustics::forget);
                features = new FeatureStore(job);
            }
            progress.begin(job);
            Outcome outcome = new JobRunner(job, features, progress::advance).run();
            AtomicFile.write(fileOf(job, folder), Json.write(outcome));
            progress.end(outcome);
            outcome.warnings().forEach(warning -> terminal.warn(job.frontEnd().name() + ": " + warning));
        }
    }

    /** Writes the results of a folder that holds every job, and prints their tables. */
    public void publish(RunFolder folder) {
        Map<Setting, Map<Job, Outcome>> outcomes = new LinkedHashMap<>();
        jobs.forEach(job -> outcomes.computeIfAbsent(job.setting(), first -> new LinkedHashMap<>())
                .put(job, outcome(job, folder).orElseThrow()));
        List<Scores> scores = outcomes.entrySet().stream()
                .map(setting -> Scores.of(setting.getKey(), setting.getValue()))
                .toList();
        new Publisher(recipe, folder, terminal).publish(scores, start);
    }

    private static Path fileOf(Job job, RunFolder folder) {
        return folder.resolve("jobs/" + job.key().substring(0, KEY_IN_NAME) + ".json");
    }

    private static Optional<Outcome> outcome(Job job, RunFolder folder) {
        return Json.read(fileOf(job, folder), Outcome.class)
                .filter(outcome -> job.key().equals(outcome.key()));
    }
}
