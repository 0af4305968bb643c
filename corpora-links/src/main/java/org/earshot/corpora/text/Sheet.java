package org.earshot.corpora.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table as spreadsheets save it. Commas, semicolons or tabs part the cells, and a title may stand above the header.
 *
 * @param rows those below the header that hold anything
 */
public record Sheet(Row header, List<Row> rows) {
    /** Tabs and semicolons come first, since beside them a comma is a decimal one. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',');

    /**
     * One row, without any empty cells at its end.
     *
     * @param place the file and line
     */
    public record Row(String place, List<String> cells) {
        /** A cell; empty if the row is shorter, or the column is -1. */
        public String get(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        /** A cell as a number, which may have a decimal comma or a percent sign. */
        public double number(int column) {
            String plain = String.join("", Line.words(get(column)))
                    .replaceFirst("%$", "")
                    .replace('\u2212', '-')
                    .replace(',', '.');
            if (!plain.matches("[-+]?(\\d{1,15}(\\.\\d*)?|\\.\\d+)([eE][-+]?0*\\d)?")) {
                throw mistake("expected a number in column " + (column + 1) + ", not '" + get(column) + "'");
            }
            return Double.parseDouble(plain);
        }

        /** A cell as a count, which may have its thousands grouped. */
        public long count(int column) {
            String cell = String.join(" ", Line.words(get(column)));
            if (!cell.matches("\\d{1,15}([.,]0{1,2})?|\\d{1,3}([., ']\\d{3}){1,4}")) {
                throw mistake("expected a count in column " + (column + 1) + ", not '" + get(column) + "'");
            }
            return Long.parseLong(cell.replaceFirst("[.,]0{1,2}$", "").replaceAll("\\D", ""));
        }

        public InputException mistake(String cause) {
            return new InputException(place + ": " + cause);
        }
    }

    /**
     * Reads a file.
     *
     * @throws InputException if it holds no table, or a row has more cells than the header
     */
    public static Sheet read(Path file, TextDecoder decoder) {
        String text = decoder.read(file).replaceFirst("^\"?sep=.\"?(?=\n)", "");
        List<Row> best = List.of();
        InputException failure = new InputException(
                file + ": expected a table with a header row, and commas, semicolons or tabs between its cells");
        for (char separator : SEPARATORS) {
            try {
                List<Row> rows = parse(file, text, separator);
                best = usualWidth(rows).getValue() > usualWidth(best).getValue() ? rows : best;
            } catch (InputException e) {
                failure = text.lines().limit(1).anyMatch(line -> line.indexOf(separator) >= 0) ? e : failure;
            }
        }
        if (best.isEmpty()) {
            throw failure;
        }
        int width = usualWidth(best).getKey();
        List<Row> table = best.stream()
                .dropWhile(row -> row.cells().size() < width && !looksLikeHeader(row))
                .toList();
        Row header = table.get(0);
        for (Row row : table) {
            if (row.cells().size() > header.cells().size()) {
                throw row.mistake("it has " + row.cells().size() + " cells, and the header "
                        + header.cells().size() + "; put a cell that holds a separator in quotes");
            }
        }
        return new Sheet(header, table.subList(1, table.size()));
    }

    /** A title has one cell, or two if it holds a comma. */
    private static boolean looksLikeHeader(Row row) {
        return row.cells().size() > 2;
    }

    /** The commonest number of cells above one, and how many rows have it. */
    private static Map.Entry<Integer, Long> usualWidth(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.cells().size() > 1)
                .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .orElse(Map.entry(0, 0L));
    }

    private static List<Row> parse(Path file, String text, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = new ArrayList<>(record.stream()
                        .map(cell -> Normalizer.normalize(Line.trim(cell), Normalizer.Form.NFC))
                        .toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    rows.add(new Row(file + ":" + line, cells));
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file + ":" + line + ": a quotation mark is never closed", e);
        }
        return rows;
    }

    /** The first column with one of these names, in any letter case and with any spaces; -1 if there is none. */
    public int column(String... names) {
        List<String> keys = header.cells().stream().map(Sheet::key).toList();
        return Stream.of(names)
                .mapToInt(keys::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** A heading in lower case, with underscores between its words. */
    public static String key(String heading) {
        return String.join("_", Line.words(heading.replace('-', ' ')))
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT)
                .replace("\u0307", "");
    }
}
