package org.earshot.recipes.recognition.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.earshot.recipes.contender.Fingerprint;
import org.earshot.recipes.contender.OutsideCommand;
import org.earshot.recipes.folder.Json;
import org.earshot.recipes.folder.RunFolder;
import org.earshot.recipes.outside.OutsideTrainer;
import org.earshot.recipes.outside.TaskFiles;
import org.earshot.recipes.program.internal.ProgramHistory;
import org.earshot.recipes.recipe.OutsidePlan;

/**
 * The answers and models that a run folder of format 2 holds from an outside recogniser. They are taken over where
 * they can be trusted, and are never changed or removed.
 */
final class Format2Answers {
    private final OutsidePlan plan;
    private final TaskFiles task;
    private final AnswerFolder answers;
    private final RunFolder folder;
    private final Consumer<String> warnings;

    Format2Answers(OutsidePlan plan, TaskFiles task, AnswerFolder answers) {
        this.plan = plan;
        this.task = task;
        this.answers = answers;
        folder = answers.run();
        warnings = answers.notices();
    }

    /** The finished model that was trained from some speech, if it can be trusted. */
    Optional<Path> model(OutsideTrainer trainer, String title, List<String> speech) {
        Path model = answers.model(Fingerprint.of(title, trainer.format2Fingerprint(task), plan.version(), speech));
        return FileRecognizer.isFinished(model)
                        && isTrusted("models", List.of(trainer.command()), dateOf(FileRecognizer.markOf(model)))
                ? Optional.of(model)
                : Optional.empty();
    }

    /** Copies the answers that can be trusted into a new store. */
    void copyTo(AnswerStore store, Optional<Path> model) {
        if (plan.commands().stream().anyMatch(command -> command.history().wasDiscarded())) {
            return;
        }
        List<Path> own = plan.recognizer()
                .format2Fingerprint(task)
                .map(program -> Fingerprint.of(Fingerprint.of(program, plan.version()), model.map(Path::getFileName)))
                .map(key -> AnswerStore.filesIn(folder.resolve("jobs/heard/" + AnswerFolder.shortened(key))))
                .orElse(List.of());
        if (own.isEmpty()) {
            if (holdsAny()) {
                warnings.accept("the answers that an earlier release stored in " + folder.resolve("jobs/heard")
                        + " stay there, and are not reused,"
                        + " since they came from other arguments, files or models, or from that release's own code");
            }
            return;
        }
        Instant first =
                own.stream().map(this::dateOf).min(Comparator.naturalOrder()).orElseThrow();
        if (isTrusted("answers", plan.recognizer().commands(), first)) {
            SortedMap<String, AnswerStore.Answer> all = new TreeMap<>();
            for (Path file : own) {
                String date = dateOf(file).toString();
                AnswerStore.read(file)
                        .forEach((digest, heard) ->
                                all.put(digest, new AnswerStore.Answer(heard.text(), heard.timing(), date)));
            }
            store.keep(all);
        }
    }

    private boolean holdsAny() {
        return AnswerStore.filesIn(folder.resolve("jobs/heard")).stream()
                .flatMap(store -> AnswerStore.filesIn(store).stream().limit(1))
                .flatMap(file -> AnswerStore.read(file).values().stream())
                .anyMatch(heard -> heard.date() == null);
    }

    private boolean isTrusted(String what, List<OutsideCommand> commands, Instant date) {
        if (commands.stream().anyMatch(command -> command.history().wasDiscarded())) {
            return false;
        }
        Optional<String> doubt = commands.stream()
                .flatMap(command -> command.history().doubtOfFormat2(date).stream())
                .findFirst();
        doubt.ifPresent(cause ->
                warnings.accept("the " + what + " that an earlier release stored on " + ProgramHistory.spell(date)
                        + " stay in " + folder.resolve("jobs") + ", and are not reused, since " + cause));
        return doubt.isEmpty();
    }

    /** Copying a folder renews its files' dates, so none is taken to be later than the end of the run that it holds. */
    private Instant dateOf(Path file) {
        Instant written = Instant.ofEpochMilli(file.toFile().lastModified());
        return Json.read(folder.resolve("run.json"), JsonNode.class)
                .filter(run -> run.path("started").isTextual())
                .map(run -> Instant.parse(run.path("started").asText())
                        .plusMillis((long) (1000 * run.path("seconds").asDouble())))
                .filter(end -> end.isBefore(written))
                .orElse(written);
    }
}
