package org.earshot.corpora.transcript;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.earshot.corpora.text.Line;

/** Reads the entries of an HTK master label file. HTK's usual names for silence are left out. */
final class MasterLabels {
    private static final Pattern SILENCE = Pattern.compile("sil[BE]?|sp|!(ENTER|EXIT|NULL)|!?SENT[-_](START|END)");
    private static final Pattern OCTAL_BYTES = Pattern.compile("(\\\\[0-3][0-7]{2})+");

    private MasterLabels() {}

    static List<Transcript> read(List<Line> lines, List<String> problems) {
        List<Transcript> entries = new ArrayList<>();
        for (int next = 0; next < lines.size(); next++) {
            Line head = lines.get(next);
            if (!isHead(head)) {
                problems.add(head.place() + ": expected a file's name in double quotes");
                return entries;
            }
            List<String> words = new ArrayList<>();
            boolean best = true;
            for (next++;
                    next < lines.size() && !lines.get(next).text().equals(".") && !isLabelFile(lines.get(next));
                    next++) {
                // Of several hypotheses, the first is the best.
                best &= !lines.get(next).text().equals("///");
                String label = label(lines.get(next).words());
                if (best && !SILENCE.matcher(label).matches()) {
                    words.add(label);
                }
            }
            if (next == lines.size() || isLabelFile(lines.get(next))) {
                problems.add(head.place() + ": this entry does not end with a line that holds only a full stop");
                next--;
            }
            entries.add(new Transcript(pathOf(head), words, head));
        }
        return withShortIds(entries);
    }

    private static boolean isHead(Line line) {
        return line.text().matches("\".+\"");
    }

    private static boolean isLabelFile(Line line) {
        return line.text().matches("(?i)\".+\\.(lab|rec)\"");
    }

    private static String pathOf(Line head) {
        return String.join("_", head.words()).replace('\\', '/').replaceAll("^\"(\\*/?|\\./)?|(\\.[^./]*)?\"$", "");
    }

    /** An id is the file's name alone, unless names recur across folders. */
    private static List<Transcript> withShortIds(List<Transcript> entries) {
        List<Transcript> named = entries.stream()
                .map(entry -> new Transcript(
                        entry.id().substring(entry.id().lastIndexOf('/') + 1), entry.words(), entry.line()))
                .toList();
        ToLongFunction<List<Transcript>> ids =
                list -> list.stream().map(Transcript::id).distinct().count();
        return ids.applyAsLong(named) == ids.applyAsLong(entries) ? named : entries;
    }

    /** Up to two times may come before the label, and a score after it. */
    private static String label(List<String> fields) {
        int index = 0;
        while (index < Math.min(2, fields.size() - 1) && fields.get(index).matches("\\d+")) {
            index++;
        }
        String label = fields.get(index).replaceAll("^([\"'])(.+)\\1$", "$2").replaceFirst("^\\\\(?=['\"])", "");
        // HTK writes bytes beyond ASCII in octal.
        return OCTAL_BYTES
                .matcher(label)
                .replaceAll(run -> Matcher.quoteReplacement(
                        new String(run.group().translateEscapes().getBytes(ISO_8859_1), UTF_8)));
    }
}
