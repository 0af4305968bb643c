package org.earshot.corpora.text;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A table as spreadsheets save it. Commas, semicolons, tabs or bars part the cells, and a title may stand above the
 * header.
 *
 * @param rows those below the header that hold anything
 * @param absentKeys of JSON: the rows that lack some keys, with the columns of those
 */
@API(status = API.Status.INTERNAL)
public record Sheet(Row header, List<Row> rows, Map<Row, Set<Integer>> absentKeys) {
    private static final int MOST_KEYS = 200;

    public Sheet(Row header, List<Row> rows) {
        this(header, rows, Map.of());
    }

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
        List<Row> rows = SeparatedValues.read(file, decoder);
        int width = SeparatedValues.usualWidth(rows).getKey();
        List<Row> table = rows.stream()
                .dropWhile(row -> row.cells().size() < width && !looksLikeHeader(row))
                .toList();
        return fitting(table.get(0), table.subList(1, table.size()), "the header");
    }

    /** Reads a file that has no header. The columns are headed by their numbers, from 1. */
    public static Sheet readWithoutHeader(Path file, TextDecoder decoder) {
        List<Row> rows = SeparatedValues.read(file, decoder);
        List<String> numbers = IntStream.rangeClosed(
                        1, SeparatedValues.usualWidth(rows).getKey())
                .mapToObj(Integer::toString)
                .toList();
        return fitting(new Row(rows.get(0).place(), numbers), rows, "most rows");
    }

    /**
     * Reads JSON objects, one a line or in one array. Their keys are the headings; the key {@code b} inside {@code a}
     * is headed {@code a.b}. Arrays of plain values become words, and other arrays are left out.
     */
    public static Sheet readJson(Path file, TextDecoder decoder) {
        List<JsonLines.Entry> entries = JsonLines.read(file, decoder);
        List<Map<String, String>> values =
                entries.stream().map(JsonLines.Entry::values).toList();
        List<String> keys =
                values.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        if (keys.size() > MOST_KEYS) {
            throw new InputException(file + ": more keys than the limit for a table, " + MOST_KEYS);
        }
        List<Row> rows = IntStream.range(0, entries.size())
                .mapToObj(i -> new Row(
                        entries.get(i).place(),
                        keys.stream()
                                .map(key -> values.get(i).getOrDefault(key, ""))
                                .toList()))
                .toList();
        Map<Row, Set<Integer>> absent = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Set<String> own = values.get(i).keySet();
            if (own.size() < keys.size()) {
                absent.put(
                        rows.get(i),
                        IntStream.range(0, keys.size())
                                .filter(column -> !own.contains(keys.get(column)))
                                .boxed()
                                .collect(Collectors.toSet()));
            }
        }
        return new Sheet(new Row(file + ":1", keys), rows, absent);
    }

    /**
     * A cell that may be empty, but that must be there.
     *
     * @throws InputException if the row is a JSON object without the column's key
     */
    public String required(Row row, int column) {
        if (absentKeys.getOrDefault(row, Set.of()).contains(column)) {
            throw row.mistake("it lacks the key '" + header.get(column) + "', which other entries have");
        }
        return row.get(column);
    }

    private static Sheet fitting(Row header, List<Row> rows, String measure) {
        for (Row row : rows) {
            if (row.cells().size() > header.cells().size()) {
                throw row.mistake("it has " + row.cells().size() + " cells, and " + measure + " "
                        + header.cells().size() + "; put a cell that holds a separator in quotes");
            }
        }
        return new Sheet(header, rows);
    }

    /** A title has one cell, or two if it holds a comma. */
    private static boolean looksLikeHeader(Row row) {
        return row.cells().size() > 2;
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
