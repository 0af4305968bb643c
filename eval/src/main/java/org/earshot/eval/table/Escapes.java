package org.earshot.eval.table;

import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Makes any name safe to write. */
@API(status = API.Status.INTERNAL)
public final class Escapes {
    private static final Pattern FORMULA = Pattern.compile("(?s)'*\\s*[-=+@].*");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d+)?");

    private Escapes() {}

    /** A CSV field. An apostrophe goes before whatever a spreadsheet would run as a formula. */
    public static String csv(String text) {
        return quoted(FORMULA.matcher(text).matches() && !NUMBER.matcher(text).matches() ? "'" + text : text);
    }

    /** Takes off the apostrophe that {@link #csv} put on, from a field that a CSV reader has unquoted. */
    public static String fromCsv(String field) {
        return field.startsWith("'") && FORMULA.matcher(field).matches() ? field.substring(1) : field;
    }

    static String quoted(String text) {
        return text.matches("[^\",;\t\r\n]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    /** Text or an attribute's value, in HTML or SVG. */
    public static String html(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
