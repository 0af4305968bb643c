package org.earshot.recipes.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Sheet;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.corpora.text.UserPaths;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.rate.ErrorCounts;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;
import org.earshot.eval.table.Escapes;
import org.earshot.recipes.scoring.Scoring;
import org.earshot.recipes.yaml.YamlNode;

/** Reads a run's {@code results.csv}, with its transcripts if they lie beside it, or a plain grid of figures. */
@API(status = API.Status.INTERNAL)
public final class ResultReader {
    /** Columns of a grid that were worked out from the others. */
    private static final Pattern DERIVED =
            Pattern.compile("mean|average|ave?\\.?|avg\\.?|rel(\\.|_|ative).*|95%_interval|rank|.*_significance");

    private static final Pattern OF_ERRORS = Pattern.compile("(?<![A-Za-z])((?i:[wcs]er|errors?|err)|PER)(?![A-Za-z])");
    private static final Pattern OF_ACCURACY = Pattern.compile("(?i)(?<![a-z])(w?acc|accuracy|correct)(?![a-z])");
    private static final Pattern BLANK = Pattern.compile("(?i)|[-\u2013\u2014]|n/?a");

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
        List<String> headings = sheet.header().cells().stream()
                .filter(heading -> !DERIVED.matcher(Sheet.key(heading)).matches())
                .toList();
        boolean errors = headings.stream().anyMatch(OF_ERRORS.asPredicate());
        boolean accuracies = headings.stream().anyMatch(OF_ACCURACY.asPredicate());
        if (isCounted() || errors != accuracies) {
            return !isCounted() && errors;
        }
        if (errors) {
            throw sheet.header()
                    .mistake("it names both accuracies and error rates; keep one kind, or say which it is with --grid");
        }
        boolean low = sheet.rows().stream()
                        .flatMap(row -> IntStream.range(1, row.cells().size())
                                .filter(column -> headings.contains(
                                                sheet.header().get(column))
                                        && !BLANK.matcher(row.get(column)).matches())
                                .mapToObj(row::number))
                        .mapToDouble(figure -> figure)
                        .average()
                        .orElse(100)
                < 50;
        if (asked || low) {
            warnings.accept(file + ": its figures are taken to be "
                    + (asked && low ? "error rates; --grid accuracy" : "accuracies; --grid error-rate")
                    + " says otherwise");
        }
        return asked && low;
    }

    public Results read() {
        return read(holdsErrorRates(false));
    }

    /** Reads the file, taking a grid's figures as error rates or else as accuracies. */
    public Results read(boolean errorRates) {
        boolean counted = isCounted();
        Set<List<String>> seen = new HashSet<>();
        List<Result> all = new ArrayList<>();
        for (Sheet.Row row : sheet.rows()) {
            for (Result result : counted ? List.of(counted(row)) : gridRow(row, errorRates)) {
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
        return counted
                ? new Results(withTranscripts(all))
                : new Results(
                        all,
                        sheet.header().cells().stream()
                                .map(ResultReader::condition)
                                .toList());
    }

    private static Condition condition(String heading) {
        return Condition.named(Escapes.fromCsv(heading));
    }

    private List<Result> gridRow(Sheet.Row row, boolean errorRates) {
        List<Result> results = new ArrayList<>();
        for (int column = 1; column < row.cells().size(); column++) {
            String heading = sheet.header().get(column);
            if (DERIVED.matcher(Sheet.key(heading)).matches()) {
                warnings.accept(file + ": the column '" + heading + "' is worked out again, not read");
            } else if (!BLANK.matcher(row.get(column)).matches()) {
                double accuracy = errorRates ? 100 - row.number(column) : row.number(column);
                if (row.get(0).isEmpty() || accuracy > 100) {
                    throw row.mistake(
                            row.get(0).isEmpty()
                                    ? "the row has no name"
                                    : (errorRates ? "an error rate" : "an accuracy") + " cannot be " + row.get(column));
                }
                results.add(Result.of(Escapes.fromCsv(row.get(0)), condition(heading), accuracy));
            }
        }
        return results;
    }

    private Result counted(Sheet.Row row) {
        UnaryOperator<String> label = name -> Escapes.fromCsv(row.get(sheet.column(name)));
        ToLongFunction<String> count = name -> row.count(required(name));
        String snr = label.apply("snr").isEmpty() ? "" : YamlNode.spell(row.number(sheet.column("snr")));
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
    private List<Result> withTranscripts(List<Result> counted) {
        Path folder = UserPaths.folderOf(file);
        if (!Files.isDirectory(folder.resolve("ref"))) {
            return counted;
        }
        try {
            return counted.stream().map(result -> rescored(result, folder)).toList();
        } catch (InputException e) {
            warnings.accept("there are no intervals: " + e.getMessage());
            return counted;
        }
    }

    private Result rescored(Result result, Path folder) {
        Path heard = folder.resolve(ResultFiles.hypothesis(result.system(), result.condition()));
        Path own = folder.resolve(ResultFiles.ownReference(result.system(), result.condition()));
        Scoring scoring = new Scoring(
                Files.exists(own) ? own : folder.resolve(ResultFiles.reference(result.condition())),
                text,
                Aligner.SCLITE);
        scoring.takeLiterally();
        Result again = Result.of(result.system(), result.condition(), scoring.score(heard, warnings));
        if (!again.counts().equals(result.counts())) {
            throw new InputException(heard + " does not give the counts in " + file);
        }
        return again;
    }
}
