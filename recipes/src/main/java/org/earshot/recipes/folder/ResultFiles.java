package org.earshot.recipes.folder;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.eval.alignment.Alignment;
import org.earshot.eval.rate.ErrorCounts;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;
import org.earshot.eval.row.UtteranceTable;
import org.earshot.eval.table.Escapes;

/** {@code results.csv}, the rows behind it, and the trn files from which sclite can count every cell of it again. */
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

    /** What sclite or {@code score} would take for an alternative, an optional word, a variant or a comment. */
    private static final Pattern NOTATION = Pattern.compile(
            "[{}()]|^[/@]$|^;(?=;)|^<(?=(?i:/?s|sil|eps)>$)|^\\+(?=\\+)|^\\*(?=\\*)|%(?=\\p{XDigit}{2})");

    private ResultFiles() {}

    /**
     * Writes the files.
     *
     * @param below a path in the folder that ends with a slash, or nothing
     */
    public static void write(Results results, RunFolder folder, String below) {
        StringBuilder csv = new StringBuilder(String.join(",", COLUMNS) + "\n");
        Map<Condition, String> references = new HashMap<>();
        TranscriptNames names = new TranscriptNames(results.all());
        for (Result result : results.all()) {
            Condition condition = result.condition();
            String said = trn(result, Alignment::reference);
            String shared = references.putIfAbsent(condition, said);
            if (!said.equals(shared)) {
                folder.write(below + (shared == null ? names.reference(result) : names.ownReference(result)), said);
            }
            folder.write(below + names.hypothesis(result), trn(result, Alignment::hypothesis));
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

    /** Writes the rows, below a path as for the other files. */
    public static void write(UtteranceTable rows, RunFolder folder, String below) {
        folder.write(below + RowFile.NAME, out -> RowFile.write(rows, out));
    }

    private static String trn(Result result, Function<Alignment, List<String>> side) {
        return result.utterances().stream()
                .map(utterance -> trnLine(
                        side.apply(utterance.alignment()).stream()
                                .map(ResultFiles::literal)
                                .toList(),
                        utterance.id()))
                .collect(Collectors.joining());
    }

    /** A run counts each word as it is written, so marks of sclite's notation are written as in a URL. */
    private static String literal(String word) {
        return NOTATION.matcher(word)
                .replaceAll(mark ->
                        String.format(Locale.ROOT, "%%%02X", (int) mark.group().charAt(0)));
    }

    /** One utterance in sclite's trn format. */
    public static String trnLine(List<String> words, String id) {
        return String.join(" ", words) + (words.isEmpty() ? "(" : " (") + id + ")\n";
    }
}
