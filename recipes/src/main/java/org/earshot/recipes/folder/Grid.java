package org.earshot.recipes.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.corpora.text.Sheet;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Result;
import org.earshot.eval.table.Escapes;

/** A plain grid of figures, as in a paper: a row for each system, and a column for each condition. */
final class Grid {
    /** Columns that were worked out from the others. */
    private static final Pattern DERIVED =
            Pattern.compile("mean|average|ave?\\.?|avg\\.?|rel(\\.|_|ative).*|95%_interval|rank|.*_significance");

    private static final Pattern OF_NAMES =
            Pattern.compile("(system|front_?end|method|feature|model|algorithm|recogni[sz]er|name)s?");

    /** Columns that say something about a system, and are no result of it even if they hold numbers. */
    private static final Pattern OF_NOTES =
            Pattern.compile("(year|date|note|comment|remark|ref\\.?|reference|source|citation|author"
                    + "|#|no\\.|#?_?param(eter)?|size|dim(ension)?|epoch|rtf)s?(_?\\(.*)?");

    private static final Pattern OF_ERRORS = Pattern.compile("(?<![A-Za-z])((?i:[wcs]er|errors?|err)|PER)(?![A-Za-z])");
    private static final Pattern OF_ACCURACY = Pattern.compile("(?i)(?<![a-z])(w?acc|accuracy|correct)(?![a-z])");
    private static final Pattern BLANK = Pattern.compile("(?i)|[-\u2013\u2014]|n/?a");
    private static final Pattern FIGURE = Pattern.compile("[-+\u2212*(\\[<>~ ]*[.,]?\\d.*");
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");

    private final Path file;
    private final Sheet sheet;
    private final Consumer<String> warnings;
    private final int names;
    private final List<Integer> figures;

    Grid(Path file, Sheet sheet, Consumer<String> warnings) {
        this.file = file;
        this.sheet = sheet;
        this.warnings = warnings;
        List<Integer> candidates = columns().filter(column -> !isNote(column)).toList();
        names = Stream.of(
                        candidates.stream().limit(1).filter(this::isText),
                        candidates.stream().filter(column -> isHeaded(column, OF_NAMES)),
                        candidates.stream().limit(1))
                .flatMap(found -> found)
                .findFirst()
                .orElse(0);
        figures = candidates.stream()
                .filter(column -> column != names && !isHeaded(column, DERIVED) && !isText(column))
                .toList();
    }

    private Stream<Integer> columns() {
        return IntStream.range(0, sheet.header().cells().size()).boxed();
    }

    private boolean isHeaded(int column, Pattern heading) {
        return heading.matcher(Sheet.key(sheet.header().get(column))).matches();
    }

    private List<Sheet.Row> filled(int column) {
        return sheet.rows().stream()
                .filter(row -> !BLANK.matcher(row.get(column)).matches())
                .toList();
    }

    /** A column with any figure in it holds figures, so that a mistyped one is an error and hides none. */
    private boolean isText(int column) {
        List<Sheet.Row> rows = filled(column);
        return !rows.isEmpty()
                && rows.stream()
                        .noneMatch(row -> FIGURE.matcher(row.get(column)).matches());
    }

    /** A first column of text names the systems whatever its heading, unless another is headed so. */
    private boolean isNote(int column) {
        List<Sheet.Row> rows = filled(column);
        boolean onlyNames = column == 0 && isText(0) && columns().noneMatch(other -> isHeaded(other, OF_NAMES));
        return !onlyNames
                && (isHeaded(column, OF_NOTES)
                        || (!rows.isEmpty()
                                && rows.stream()
                                        .allMatch(row ->
                                                YEAR.matcher(row.get(column)).matches())));
    }

    /**
     * Whether it holds error rates. Its headings say; failing that, its figures do, with a warning.
     *
     * @param asked whether error rates are to be shown
     */
    boolean holdsErrorRates(boolean asked) {
        List<String> headings = Stream.concat(Stream.of(names), figures.stream())
                .map(sheet.header()::get)
                .toList();
        boolean errors = headings.stream().anyMatch(OF_ERRORS.asPredicate());
        if (errors != headings.stream().anyMatch(OF_ACCURACY.asPredicate())) {
            return errors;
        }
        if (errors) {
            throw sheet.header()
                    .mistake("it names both accuracies and error rates; keep one kind, or say which it is with --grid");
        }
        boolean low = figures.stream()
                        .flatMapToDouble(column -> filled(column).stream().mapToDouble(row -> row.number(column)))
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

    /** Its conditions, in order. It says which columns are not among them. */
    List<Condition> conditions() {
        List<String> leftOut = new ArrayList<>();
        columns().filter(column -> column != names && !figures.contains(column)).forEach(column -> {
            String heading = "'" + sheet.header().get(column) + "'";
            if (isHeaded(column, DERIVED)) {
                warnings.accept(file + ": the column " + heading + " is worked out again, not read");
            } else {
                leftOut.add(heading);
            }
        });
        if (!leftOut.isEmpty()) {
            warnings.accept(file + ": columns that hold no results are left out: " + String.join(", ", leftOut));
        }
        return figures.stream().map(this::condition).toList();
    }

    private Condition condition(int column) {
        return Condition.named(Escapes.fromCsv(sheet.header().get(column)));
    }

    /** A row's figures, taken as error rates or else as accuracies. */
    List<Result> resultsOf(Sheet.Row row, boolean errorRates) {
        List<Result> results = new ArrayList<>();
        for (int column : figures) {
            if (!BLANK.matcher(row.get(column)).matches()) {
                double accuracy = errorRates ? 100 - row.number(column) : row.number(column);
                if (row.get(names).isEmpty() || accuracy > 100) {
                    throw row.mistake(
                            row.get(names).isEmpty()
                                    ? "the row has no name"
                                    : (errorRates ? "an error rate" : "an accuracy") + " cannot be " + row.get(column));
                }
                results.add(Result.of(Escapes.fromCsv(row.get(names)), condition(column), accuracy));
            }
        }
        return results;
    }
}
