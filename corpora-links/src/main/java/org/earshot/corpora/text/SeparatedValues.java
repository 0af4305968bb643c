package org.earshot.corpora.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Cuts a file into rows and cells, at the separator that makes the most regular table. */
final class SeparatedValues {
    /** Commas come last, since beside another separator a comma is a decimal one, or part of a sentence. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final Pattern NAMES_A_ROW = Pattern.compile("\\S*\\d\\S*|.*\\.\\w{2,4}");

    private final Path file;
    private final List<String> lines;
    private final char separator;
    private final CSVFormat format;

    private SeparatedValues(Path file, List<String> lines, char separator) {
        this.file = file;
        this.lines = lines;
        this.separator = separator;
        format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setTrailingData(true)
                .get();
    }

    /** The rows that hold anything; some have two cells or more. */
    static List<Sheet.Row> read(Path file, TextDecoder decoder) {
        List<String> lines = decoder.read(file)
                .replaceFirst("^\"?sep=.\"?(?=\n)", "")
                .lines()
                .toList();
        List<Sheet.Row> best = List.of();
        InputException failure = new InputException(
                file + ": expected a table with a header row, and commas, semicolons or tabs between its cells");
        for (char separator : SEPARATORS) {
            try {
                List<Sheet.Row> rows = new SeparatedValues(file, lines, separator).rows();
                best = usualWidth(rows).getValue() > usualWidth(best).getValue() ? rows : best;
            } catch (InputException e) {
                if (best.isEmpty() && lines.get(0).indexOf(separator) >= 0) {
                    failure = e;
                }
            }
        }
        if (best.isEmpty()) {
            throw failure;
        }
        return best;
    }

    /** The commonest number of cells above one, and how many rows have it. */
    static Map.Entry<Integer, Long> usualWidth(List<Sheet.Row> rows) {
        return rows.stream()
                .filter(row -> row.cells().size() > 1)
                .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .orElse(Map.entry(0, 0L));
    }

    /** Many programs never quote between tabs or bars, so there a quotation mark may be just part of a sentence. */
    private List<Sheet.Row> rows() {
        try {
            return quoted();
        } catch (InputException e) {
            if (separator == ',' || separator == ';') {
                throw e;
            }
            return IntStream.range(0, lines.size())
                    .mapToObj(i -> row(i + 1, plainCells(lines.get(i)).stream().map(SeparatedValues::unquoted)))
                    .flatMap(Optional::stream)
                    .toList();
        }
    }

    private static String unquoted(String cell) {
        String inside = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
                ? cell.substring(1, cell.length() - 1)
                : "\"";
        return inside.replace("\"\"", "").contains("\"") ? cell : inside.replace("\"\"", "\"");
    }

    private List<String> plainCells(String line) {
        return List.of(line.split(Pattern.quote(String.valueOf(separator)), -1));
    }

    private List<Sheet.Row> quoted() {
        List<Sheet.Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(String.join("\n", lines) + "\n", format)) {
            for (CSVRecord record : parser) {
                int last = (int) parser.getCurrentLineNumber();
                if (last > line && swallowsRow(line, last)) {
                    throw new InputException(
                            file + ":" + line + ": a quotation mark opens here and takes in the rows up to line " + last
                                    + "; double it, and put its cell in quotes");
                }
                row(line, record.stream()).ifPresent(rows::add);
                line = last + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file + ":" + line + ": a quotation mark is never closed", e);
        }
        return rows;
    }

    /** A cell may run over several lines, but then those do not look like rows of their own. */
    private boolean swallowsRow(int first, int last) {
        int width = plainCells(lines.get(0)).size();
        return lines.subList(first, Math.min(last, lines.size())).stream()
                .map(this::plainCells)
                .anyMatch(cells -> cells.size() >= Math.max(2, width)
                        && (separator == '\t' || cells.stream().limit(2).anyMatch(NAMES_A_ROW.asMatchPredicate())));
    }

    private Optional<Sheet.Row> row(int line, Stream<String> written) {
        List<String> cells = written.map(cell -> Normalizer.normalize(Line.trim(cell), Normalizer.Form.NFC))
                .collect(Collectors.toCollection(ArrayList::new));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells.isEmpty() ? Optional.empty() : Optional.of(new Sheet.Row(file + ":" + line, cells));
    }
}
