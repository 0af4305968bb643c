package org.earshot.recipes.folder;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Results;

/** Reads what a run's {@code run.json} says of its results. */
public final class Manifests {
    private Manifests() {}

    /** What a reader must know about the speech behind some results; empty if no manifest lies beside their file. */
    public static String note(Path resultsFile, Results results) {
        Path manifest = resultsFile.resolveSibling("run.json");
        if (!Files.exists(manifest)) {
            return "";
        }
        Set<String> names = results.conditions().stream().map(Condition::name).collect(Collectors.toSet());
        return Json.read(manifest, JsonNode.class).stream()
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

    /** The lowest and highest SNR that the run's own tables average; none if they take all, or there is no manifest. */
    public static List<String> meanSnrs(Path resultsFile) {
        Path manifest = resultsFile.resolveSibling("run.json");
        return (Files.exists(manifest) ? Json.read(manifest, JsonNode.class).stream() : Stream.<JsonNode>empty())
                .flatMap(run -> run.path("recipe").path("tables").valueStream())
                .map(table -> table.path("meanSnrs")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList())
                .filter(range -> !range.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
