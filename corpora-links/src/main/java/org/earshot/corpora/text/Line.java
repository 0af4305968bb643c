package org.earshot.corpora.text;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * A line of a text file, which knows where it stands.
 *
 * @param number counted from 1
 * @param text without its line ending and the white space around it
 */
@API(status = API.Status.STABLE)
public record Line(Path file, int number, String text) {
    /** Unicode's white space, which includes no-break and ideographic spaces, and the zero-width ones. */
    private static final String SPACE = "[\\p{IsWhite_Space}\\u200B\\uFEFF]";

    private static final Pattern SPACES = Pattern.compile(SPACE + "+");
    private static final Pattern ONE_SPACE = Pattern.compile(SPACE);

    public Line {
        text = trim(text);
    }

    /** The text without white space of any kind at its ends. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char character) {
        return character < 128
                ? character <= ' '
                : ONE_SPACE.matcher(String.valueOf(character)).matches();
    }

    /** The words of any text, with accents composed so that equal words are equal strings. */
    public static List<String> words(String text) {
        String trimmed = trim(text);
        return trimmed.isEmpty()
                ? List.of()
                : List.of(SPACES.split(Normalizer.normalize(trimmed, Normalizer.Form.NFC)));
    }

    public List<String> words() {
        return words(text);
    }

    /** What follows the first word, as it is written: a path may hold spaces. */
    public String afterFirstWord() {
        Matcher gap = SPACES.matcher(text);
        return gap.find() ? text.substring(gap.end()) : "";
    }

    /** The file and line, as an error message starts. */
    public String place() {
        return file + ":" + number;
    }

    public InputException mistake(String cause) {
        return new InputException(place() + ": " + cause);
    }
}
