package org.earshot.recipes.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Sheet;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.eval.rate.ErrorCounts;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;
import org.earshot.eval.table.Escapes;
import org.earshot.recipes.text.internal.Labels;

/**
 * Reads a run's {@code results.csv}, with its rows or transcripts if they lie beside it, or a plain grid of figures.
 */
@API(status = API.Status.INTERNAL)
public final class ResultReader {
    private final Path file;
    private final TextDecoder text;
    private final Consumer<String> warnings;
    private final Sheet sheet;

    public ResultReader(Path file, TextDecoder text, Consumer<String> warnings) {
        this.file = file;
        this.text = text;
        this.warnings = warnings;
        sheet = Sheet.read(file, text);
    }

    private boolean isCounted() {
        return sheet.column("tokens", "substitutions", "correct_strings") >= 0;
    }

    /**
     * Whether this is a grid of error rates. Its headings say; failing that, its figures do, with a warning.
     *
     * @param asked whether error rates are to be shown
     */
    public boolean holdsErrorRates(boolean asked) {
        return !isCounted() && new Grid(file, sheet, warnings).holdsErrorRates(asked);
    }

    public Results read() {
        return read(holdsErrorRates(false));
    }

    /** Reads the file, taking a grid's figures as error rates or else as accuracies. */
    public Results read(boolean errorRates) {
        if (isCounted()) {
            return withRowsIfAny(cells());
        }
        Grid grid = new Grid(file, sheet, warnings);
        List<Condition> conditions = grid.conditions();
        return new Results(all(row -> grid.resultsOf(row, errorRates)), conditions);
    }

    /** The counts of a run's results. */
    List<Result> cells() {
        return all(row -> List.of(counted(row)));
    }

    private List<Result> all(Function<Sheet.Row, List<Result>> ofRow) {
        Set<List<String>> seen = new HashSet<>();
        List<Result> all = new ArrayList<>();
        for (Sheet.Row row : sheet.rows()) {
            for (Result result : ofRow.apply(row)) {
                if (!seen.add(List.of(result.system(), result.condition().name()))) {
                    throw row.mistake("'" + result.system() + "' has a second result for '"
                            + result.condition().name() + "'");
                }
                all.add(result);
            }
        }
        if (all.isEmpty()) {
            throw new InputException(file + ": it has no results below its header");
        }
        return all;
    }

    private Result counted(Sheet.Row row) {
        UnaryOperator<String> label = name -> Escapes.fromCsv(row.get(sheet.column(name)));
        ToLongFunction<String> count = name -> row.count(required(name));
        String snr = label.apply("snr").isEmpty() ? "" : Labels.of(row.number(sheet.column("snr")));
        Condition condition = new Condition(
                Escapes.fromCsv(row.get(required("condition"))),
                label.apply("train"),
                label.apply("test"),
                label.apply("noise"),
                snr,
                label.apply("unit").isEmpty() ? "word" : label.apply("unit").toLowerCase(Locale.ROOT));
        boolean strings = sheet.column("strings") >= 0;
        try {
            return Result.of(
                    Escapes.fromCsv(row.get(required("frontend"))),
                    condition,
                    new ErrorCounts(
                            count.applyAsLong("tokens"),
                            count.applyAsLong("substitutions"),
                            count.applyAsLong("deletions"),
                            count.applyAsLong("insertions"),
                            strings ? count.applyAsLong("strings") : 0,
                            strings ? count.applyAsLong("correct_strings") : 0));
        } catch (IllegalArgumentException e) {
            throw row.mistake(String.valueOf(e.getMessage()));
        }
    }

    private int required(String name) {
        int column = sheet.column(name, name.replace("frontend", "front_end"));
        if (column < 0) {
            throw sheet.header().mistake("the header has no column '" + name + "'");
        }
        return column;
    }

    /** All results get their utterances or none does, so that no table mixes figures with and without intervals. */
    private Results withRowsIfAny(List<Result> cells) {
        if (Files.exists(file.resolveSibling(RowFile.NAME)) || Files.isDirectory(file.resolveSibling("ref"))) {
            try {
                return SavedRun.read(file, cells, text, warnings).results();
            } catch (InputException e) {
                warnings.accept("there are no intervals: " + e.getMessage());
            }
        }
        Results counts = new Results(cells);
        return counts.inEnvironments(Manifests.byCondition(file, "environments", counts.conditions()));
    }
}
