package org.earshot.corpora.transcript;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.earshot.corpora.text.Line;

/** Takes out of words what is written and not said. */
@API(status = API.Status.INTERNAL)
public final class Normalisation {
    private static final Pattern TAG = Pattern.compile("<[^<>]+>|\\[[^\\[\\]]+]");
    private static final Pattern APOSTROPHE = Pattern.compile("[\u2018\u2019\u02BC`\u00B4]");
    private static final Pattern INITIALS = Pattern.compile("(?<!\\p{L})(?:\\p{L}\\.){2,}(?!\\p{L})");
    /** What stands between words: all punctuation but an apostrophe in a word, a mark in a number, and % & # @. */
    private static final Pattern PUNCTUATION =
            Pattern.compile("(?!(?<=[\\p{L}\\p{M}\\d])'\\p{L}|(?<=\\d)[.,:]\\d|[%&#@])\\p{P}");

    private Normalisation() {}

    /**
     * In lower case, without punctuation or quotes. A hyphen parts words, and tags such as {@code <unk>} stay whole.
     */
    public static List<String> basic(List<String> words) {
        return words.stream().flatMap(word -> Line.words(basic(word)).stream()).toList();
    }

    private static String basic(String word) {
        String lower = Normalizer.normalize(APOSTROPHE.matcher(word).replaceAll("'"), Normalizer.Form.NFKC)
                .replace('İ', 'i')
                .toLowerCase(Locale.ROOT);
        if (TAG.matcher(lower).matches()) {
            return lower;
        }
        String joined =
                INITIALS.matcher(lower).replaceAll(initials -> initials.group().replace(".", ""));
        return PUNCTUATION.matcher(joined).replaceAll(" ");
    }
}
