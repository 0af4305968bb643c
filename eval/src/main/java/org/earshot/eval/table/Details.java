package org.earshot.eval.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.eval.alignment.Alignment;
import org.earshot.eval.alignment.Edit;
import org.earshot.eval.rate.Confusion;
import org.earshot.eval.rate.ErrorCounts;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.row.UtteranceTable;

/** One system's errors, looked at closely. */
@API(status = API.Status.INTERNAL)
public final class Details {
    private static final int LINE_WIDTH = 100;

    private Details() {}

    /** A row for each group of utterances, such as a speaker's, in the order that they first appear. */
    public static Table byGroup(
            String heading, List<ScoredUtterance> utterances, Function<ScoredUtterance, String> group) {
        return byGroup(heading, UtteranceTable.of("", "", utterances).groupBy(row -> group.apply(row.scored())));
    }

    /** A row for each table of a grouping. */
    public static Table byGroup(String heading, Map<String, UtteranceTable> groups) {
        Map<String, ErrorCounts> totals = new LinkedHashMap<>();
        groups.forEach((name, rows) -> totals.put(name, rows.total()));
        return counts(heading, totals);
    }

    /** Named counts, with their rates in percent. */
    public static Table counts(String heading, Map<String, ErrorCounts> named) {
        List<List<Cell>> rows = new ArrayList<>();
        named.forEach((name, counts) -> rows.add(Stream.of(
                        Stream.of(Cell.name(name)),
                        LongStream.of(
                                        counts.strings(),
                                        counts.tokens(),
                                        counts.substitutions(),
                                        counts.deletions(),
                                        counts.insertions())
                                .mapToObj(count -> Cell.figure(Long.toString(count))),
                        Stream.of(
                                        counts.errorRate(),
                                        counts.percentCorrect(),
                                        counts.accuracy(),
                                        counts.stringAccuracy())
                                .map(rate -> Cell.of(rate, 2)))
                .flatMap(cells -> cells)
                .toList()));
        return new Table(
                "",
                List.of(heading, "Strings", "N", "S", "D", "I", "Error", "Correct", "Accuracy", "String acc."),
                rows);
    }

    public static Table confusions(String caption, List<Confusion> confusions) {
        UnaryOperator<String> shown = token -> token.isEmpty() ? "(nothing)" : token;
        return new Table(
                caption,
                List.of("Said", "Heard", "Times"),
                confusions.stream()
                        .map(one -> List.of(
                                Cell.name(shown.apply(one.pair().reference())),
                                Cell.name(shown.apply(one.pair().hypothesis())),
                                Cell.figure(Integer.toString(one.count()))))
                        .toList());
    }

    /** The reference above the hypothesis, token for token, with a letter below each error. */
    public static String aligned(ScoredUtterance utterance) {
        StringBuilder text = new StringBuilder(utterance.id()).append('\n');
        List<Alignment.Pair> pairs = utterance.alignment().pairs();
        int next = 0;
        do {
            List<StringBuilder> lines = Stream.of("  REF:", "  HYP:", "      ")
                    .map(StringBuilder::new)
                    .toList();
            for (int used = 0; next < pairs.size() && used < LINE_WIDTH; next++) {
                Alignment.Pair pair = pairs.get(next);
                int width =
                        Math.max(1, Math.max(PlainText.width(pair.reference()), PlainText.width(pair.hypothesis())));
                List<String> column = List.of(
                        pair.reference(),
                        pair.hypothesis(),
                        pair.edit() == Edit.MATCH ? " " : pair.edit().name().substring(0, 1));
                for (int i = 0; i < lines.size(); i++) {
                    String token = column.get(i).isEmpty() ? "*".repeat(width) : column.get(i);
                    lines.get(i).append(' ').append(token).append(" ".repeat(width - PlainText.width(token)));
                }
                used += width + 1;
            }
            lines.forEach(line -> text.append(line.toString().stripTrailing()).append('\n'));
        } while (next < pairs.size());
        return text.toString();
    }
}
