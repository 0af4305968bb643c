package org.earshot.recipes.scoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.corpora.transcript.Normalisation;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.alignment.Alignment;
import org.earshot.eval.alignment.Wording;

/** Rewrites both sides of a comparison, so that only differences in what was said count as errors. */
@API(status = API.Status.INTERNAL)
public final class Normaliser {
    /** How much is rewritten. */
    public enum Level {
        NONE,
        /** Letter case, punctuation and quotes. */
        BASIC,
        /** Those, and figures, which match any usual way to say them. */
        ENGLISH
    }

    public static final Normaliser NONE = new Normaliser(Level.NONE, Map.of());

    private static final Pattern ARROW = Pattern.compile("\\s*(?:=>|->|\t)\\s*");

    private final Level level;
    private final Map<List<String>, List<String>> replacements;
    private final int longest;

    private Normaliser(Level level, Map<List<String>, List<String>> replacements) {
        this.level = level;
        this.replacements = replacements;
        longest = replacements.keySet().stream().mapToInt(List::size).max().orElse(0);
    }

    public static Normaliser of(Level level) {
        return new Normaliser(level, Map.of());
    }

    /**
     * This with a user's map of words. A line has some words, an arrow or a tab, and what they become. Without either,
     * its first word becomes the rest.
     */
    public Normaliser mapping(Path file, TextDecoder text) {
        Map<List<String>, List<String>> map = new HashMap<>();
        for (Line line : text.lines(file)) {
            if (line.text().matches("(#|;;).*")) {
                continue;
            }
            List<String> sides = sides(line);
            List<String> from = lowerCase(tidied(Line.words(sides.get(0))));
            List<String> to = tidied(Line.words(sides.get(1)));
            if (from.isEmpty() || !map.computeIfAbsent(from, first -> to).equals(to)) {
                throw line.mistake(
                        from.isEmpty()
                                ? "there is no word to replace"
                                : "'" + sides.get(0) + "' is already mapped to other words");
            }
        }
        return new Normaliser(level, map);
    }

    private static List<String> sides(Line line) {
        List<String> sides = List.of(ARROW.split(line.text(), -1));
        if (sides.size() > 2 || (sides.size() == 1 && line.text().matches(".*\\p{L}\"?[,;].*"))) {
            throw line.mistake("expected some words, then => or a tab, and what they become");
        }
        return sides.size() == 2 ? sides : List.of(line.words().get(0), line.afterFirstWord());
    }

    private static List<String> lowerCase(List<String> words) {
        return words.stream().map(Aligner.SCLITE::fold).toList();
    }

    private List<String> tidied(List<String> words) {
        return level == Level.NONE ? words : Normalisation.basic(words);
    }

    /** Aligns what was heard with what was said, once both are rewritten. */
    public Alignment align(List<String> said, List<String> heard) {
        return equals(NONE) ? Aligner.SCLITE.align(said, heard) : Aligner.SCLITE.align(apply(said), apply(heard));
    }

    public Level level() {
        return level;
    }

    public Normaliser at(Level other) {
        return new Normaliser(other, replacements);
    }

    Wording apply(List<String> written) {
        List<String> words = replaced(tidied(written));
        return level == Level.ENGLISH ? EnglishNumbers.spoken(words) : Wording.of(words);
    }

    /** The longest entry that fits wins, and what it gives is not looked up again. */
    private List<String> replaced(List<String> words) {
        if (replacements.isEmpty()) {
            return words;
        }
        List<String> keys = lowerCase(words);
        List<String> result = new ArrayList<>();
        for (int start = 0; start < words.size(); ) {
            int end = Math.min(words.size(), start + longest);
            while (end > start + 1 && !replacements.containsKey(keys.subList(start, end))) {
                end--;
            }
            result.addAll(replacements.getOrDefault(keys.subList(start, end), words.subList(start, end)));
            start = end;
        }
        return result;
    }
}
