package org.earshot.eval.alignment;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Tokens for a character error rate. */
@API(status = API.Status.INTERNAL)
public final class Characters {
    private static final Pattern CHARACTER = Pattern.compile("\\X");

    private Characters() {}

    /** The words' characters, as a reader counts them: a letter with its accents is one. Spaces are not counted. */
    public static List<String> of(List<String> words) {
        return words.stream()
                .flatMap(word -> CHARACTER.matcher(word).results())
                .map(MatchResult::group)
                .toList();
    }
}
