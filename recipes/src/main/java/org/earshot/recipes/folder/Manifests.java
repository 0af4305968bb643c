package org.earshot.recipes.folder;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Results;
import org.earshot.eval.statistics.Resampling;

/** Reads what a run's {@code run.json} says of its results. */
@API(status = API.Status.INTERNAL)
public final class Manifests {
    private Manifests() {}

    /** What a reader must know about the speech behind some results; empty if no manifest lies beside their file. */
    public static String note(Path resultsFile, Results results) {
        Set<String> names = results.conditions().stream().map(Condition::name).collect(Collectors.toSet());
        return manifest(resultsFile)
                .flatMap(run -> run.path("experiments").valueStream())
                .filter(experiment -> experiment
                        .path("conditions")
                        .valueStream()
                        .map(JsonNode::asText)
                        .anyMatch(names::contains))
                .map(experiment -> experiment.path("speech").asText())
                .distinct()
                .collect(Collectors.joining(" "));
    }

    /** Some results, with the environments that a manifest beside their file gives for their conditions. */
    static Results described(Path resultsFile, Results results) {
        Map<String, String> names = new HashMap<>();
        manifest(resultsFile)
                .flatMap(run -> run.path("experiments").valueStream())
                .forEach(experiment -> experiment
                        .path("environments")
                        .forEachEntry((condition, name) -> names.put(condition, name.asText())));
        return results.inEnvironments(results.conditions().stream()
                .filter(condition -> names.containsKey(condition.name()))
                .collect(Collectors.toMap(
                        condition -> condition, condition -> names.getOrDefault(condition.name(), ""))));
    }

    /** What a run resampled, if it trained nothing. */
    public static Optional<Resampling> untrained(Path resultsFile) {
        List<JsonNode> experiments = manifest(resultsFile)
                .flatMap(run -> run.path("experiments").valueStream())
                .toList();
        if (experiments.isEmpty()
                || experiments.stream().anyMatch(one -> one.path("trained").asBoolean(true))) {
            return Optional.empty();
        }
        boolean bySpeaker = experiments.stream()
                .allMatch(one -> one.path("resample").asText().equals("speaker"));
        return Optional.of(bySpeaker ? Resampling.SPEAKER : Resampling.UTTERANCE);
    }

    /** The lowest and highest SNR that the run's own tables average; none if they take all, or there is no manifest. */
    public static List<String> meanSnrs(Path resultsFile) {
        return manifest(resultsFile)
                .flatMap(run -> run.path("recipe").path("tables").valueStream())
                .map(table -> table.path("meanSnrs")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList())
                .filter(range -> !range.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static Stream<JsonNode> manifest(Path resultsFile) {
        Path file = resultsFile.resolveSibling("run.json");
        return Files.exists(file) ? Json.read(file, JsonNode.class).stream() : Stream.empty();
    }
}
