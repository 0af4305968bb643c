package org.earshot.corpora.transcript;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.earshot.corpora.text.Line;

/** The ways in which transcripts are written. They are told apart by content. */
public enum TranscriptFormat {
    /** sclite's {@code words (id)}, and Sphinx's, which may have a score after the id. */
    TRN,
    /** {@code id words}. */
    KALDI,
    /** HTK's master label file. */
    MLF,
    /** {@code id channel start duration word [confidence]}. */
    CTM;

    /** Figures that touch the last word, as in {@code A(2)}, mark a variant and are no id. */
    static final Pattern TRN_END =
            Pattern.compile("(?:(?<!\\P{Z})\\(|\\((?!\\d+\\))) *([^() ]+)(?: +[-+.\\deE]+)* *\\)$");

    private static final Pattern TIME = Pattern.compile("\\d+([.,]\\d*)?([eE][-+]?\\d+)?|\\.\\d+");

    /** The format that most lines have, so that one damaged line is an error and does not change the reading. */
    static TranscriptFormat of(List<Line> lines) {
        if (!lines.isEmpty() && lines.get(0).text().startsWith("#!MLF!#")) {
            return MLF;
        }
        Predicate<Predicate<Line>> most =
                test -> 2 * lines.stream().filter(test).count() >= lines.size();
        if (most.test(line -> line.text().endsWith(")")
                && TRN_END.matcher(String.join(" ", line.words())).find())) {
            return TRN;
        }
        // Digits written as figures look like times, but have no decimal point.
        boolean hasFraction = lines.stream()
                .map(Line::words)
                .anyMatch(fields -> isTimed(fields) && (fields.get(2) + fields.get(3)).matches(".*[.,].*"));
        return hasFraction && most.test(line -> isTimed(line.words())) ? CTM : KALDI;
    }

    static boolean isTimed(List<String> fields) {
        return fields.size() >= 5
                && fields.size() <= 8
                && fields.subList(2, 4).stream().allMatch(TIME.asMatchPredicate());
    }
}
