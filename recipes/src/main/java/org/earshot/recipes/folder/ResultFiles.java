package org.earshot.recipes.folder;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.eval.alignment.Alignment;
import org.earshot.eval.rate.ErrorCounts;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;
import org.earshot.eval.table.Escapes;

/** {@code results.csv}, and the trn files from which sclite can count every cell of it again. */
@API(status = API.Status.INTERNAL)
public final class ResultFiles {
    static final List<String> COLUMNS = List.of(
            "frontend",
            "condition",
            "train",
            "test",
            "noise",
            "snr",
            "unit",
            "tokens",
            "substitutions",
            "deletions",
            "insertions",
            "strings",
            "correct_strings");

    private ResultFiles() {}

    static String reference(Condition condition) {
        return "ref/" + RunFolder.fileName(condition.name()) + ".trn";
    }

    /** For a system that was scored against other readings of the reference's figures than the first system was. */
    static String ownReference(String system, Condition condition) {
        return "ref/" + RunFolder.fileName(system) + "/" + RunFolder.fileName(condition.name()) + ".trn";
    }

    static String hypothesis(String system, Condition condition) {
        return "hyp/" + RunFolder.fileName(system) + "/" + RunFolder.fileName(condition.name()) + ".trn";
    }

    /**
     * Writes the files.
     *
     * @param below a path in the folder that ends with a slash, or nothing
     */
    public static void write(Results results, RunFolder folder, String below) {
        StringBuilder csv = new StringBuilder(String.join(",", COLUMNS) + "\n");
        Map<Condition, String> references = new HashMap<>();
        for (Result result : results.all()) {
            Condition condition = result.condition();
            String said = trn(result, Alignment::reference);
            String shared = references.putIfAbsent(condition, said);
            if (!said.equals(shared)) {
                folder.write(
                        below + (shared == null ? reference(condition) : ownReference(result.system(), condition)),
                        said);
            }
            folder.write(below + hypothesis(result.system(), condition), trn(result, Alignment::hypothesis));
            ErrorCounts counts = result.counts().orElseThrow();
            csv.append(Stream.of(
                            result.system(),
                            condition.name(),
                            condition.train(),
                            condition.test(),
                            condition.noise(),
                            condition.snr(),
                            condition.unit(),
                            counts.tokens(),
                            counts.substitutions(),
                            counts.deletions(),
                            counts.insertions(),
                            counts.strings(),
                            counts.correctStrings())
                    .map(field -> Escapes.csv(field.toString()))
                    .collect(Collectors.joining(",", "", "\n")));
        }
        folder.write(below + "results.csv", csv.toString());
    }

    private static String trn(Result result, Function<Alignment, List<String>> side) {
        return result.utterances().stream()
                .map(utterance -> trnLine(side.apply(utterance.alignment()), utterance.id()))
                .collect(Collectors.joining());
    }

    /** One utterance in sclite's trn format. */
    public static String trnLine(List<String> words, String id) {
        return String.join(" ", words) + (words.isEmpty() ? "(" : " (") + id + ")\n";
    }
}
