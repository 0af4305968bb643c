package org.earshot.eval.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tables for documents and spreadsheets. In each, a name stays text whatever characters it holds. */
final class Markup {
    private static final Map<Character, String> LATEX_COMMANDS = Map.of(
            '\\', "\\textbackslash{}",
            '~', "\\textasciitilde{}",
            '^', "\\textasciicircum{}",
            '<', "\\textless{}",
            '>', "\\textgreater{}",
            '|', "\\textbar{}",
            '[', "{[}",
            ']', "{]}",
            '*', "{*}");

    private Markup() {}

    static String markdown(Table table) {
        UnaryOperator<String> escape = text -> oneLine(text).replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
        StringBuilder text = new StringBuilder(row(table.headings(), escape, "| ", " | ", " |\n"));
        List<Integer> columns =
                IntStream.range(0, table.headings().size()).boxed().toList();
        text.append(row(columns, column -> table.isNames(column) ? "---" : "--:", "|", "|", "|\n"));
        Function<Cell, String> write = cell -> {
            String shown = cell.isName() ? escape.apply(cell.text()) : cell.text();
            return (cell.best() ? "**" + shown + "**" : shown) + escape.apply(cell.mark());
        };
        table.rows().forEach(row -> text.append(row(row, write, "| ", " | ", " |\n")));
        return text + "\n" + escape.apply(table.caption()) + "\n";
    }

    static String latex(Table table) {
        String columns = IntStream.range(0, table.headings().size())
                .mapToObj(column -> table.isNames(column) ? "l" : "r")
                .collect(Collectors.joining());
        Function<Cell, String> write = cell -> {
            String shown =
                    cell.isName() ? escapeLatex(cell.text()) : "{" + cell.text().replace("-", "$-$") + "}";
            return (cell.best() ? "\\textbf{" + shown + "}" : shown)
                    + (cell.mark().isEmpty() ? "" : "\\rlap{$^{" + cell.mark() + "}$}");
        };
        return "% Needs \\usepackage{booktabs}\n\\begin{table}\n\\centering\n\\caption{" + escapeLatex(table.caption())
                + "}\n\\begin{tabular}{" + columns + "}\n\\toprule\n"
                + row(table.headings(), Markup::escapeLatex, "", " & ", " \\\\\n") + "\\midrule\n"
                + table.rows().stream()
                        .map(row -> row(row, write, "", " & ", " \\\\\n"))
                        .collect(Collectors.joining())
                + "\\bottomrule\n\\end{tabular}\n\\end{table}\n";
    }

    private static String escapeLatex(String text) {
        StringBuilder escaped = new StringBuilder();
        for (char character : oneLine(text).toCharArray()) {
            escaped.append(LATEX_COMMANDS.getOrDefault(
                    character, ("&%$#_{}".indexOf(character) >= 0 ? "\\" : "") + character));
        }
        return escaped.toString();
    }

    /** Marks go in a column of their own, so that figures stay numbers. */
    static String csv(Table table) {
        List<List<Cell>> rows = new ArrayList<>(table.rows());
        rows.add(0, table.headings().stream().map(Cell::name).toList());
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < rows.size(); index++) {
            StringJoiner line = new StringJoiner(",", "", "\n");
            for (int column : IntStream.range(0, table.headings().size()).toArray()) {
                Cell cell = rows.get(index).get(column);
                line.add(
                        cell.equals(Cell.MISSING)
                                ? ""
                                : cell.isName() ? Escapes.csv(cell.text()) : Escapes.quoted(cell.text()));
                if (table.rows().stream()
                        .anyMatch(row -> !row.get(column).mark().isEmpty())) {
                    line.add(index == 0 ? Escapes.csv(cell.text() + " significance") : cell.mark());
                }
            }
            text.append(line);
        }
        return text.toString();
    }

    static String html(Table table) {
        StringBuilder text = new StringBuilder("<figure><div class=\"scroll\"><table><thead><tr>");
        for (int column = 0; column < table.headings().size(); column++) {
            text.append(table.isNames(column) ? "<th class=\"name\">" : "<th>");
            text.append(Escapes.html(table.headings().get(column))).append("</th>");
        }
        text.append("</tr></thead><tbody>\n");
        Function<Cell, String> write = cell -> (cell.isName() ? "<td class=\"name\">" : "<td>")
                + (cell.best() ? "<b>" + Escapes.html(cell.text()) + "</b>" : Escapes.html(cell.text()))
                + (cell.mark().isEmpty() ? "" : "<span class=\"mark\">" + cell.mark() + "</span>") + "</td>";
        table.rows().forEach(row -> text.append(row(row, write, "<tr>", "", "</tr>\n")));
        return text + "</tbody></table></div><figcaption>" + Escapes.html(table.caption()) + "</figcaption></figure>\n";
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }

    private static <T> String row(List<T> cells, Function<T, String> write, String start, String between, String end) {
        return cells.stream().map(write).collect(Collectors.joining(between, start, end));
    }
}
