package org.earshot.recipes.scoring;

import java.nio.file.Path;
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
import org.earshot.eval.normalisation.TextNormaliser;

/** The level and the map of words that a user chose, and the {@link TextNormaliser} that they make. */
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
    private final TextNormaliser rules;

    private Normaliser(Level level, Map<List<String>, List<String>> replacements) {
        this.level = level;
        this.replacements = replacements;
        TextNormaliser mapped = TextNormaliser.of(this::tidied).replacing(replacements);
        rules = level == Level.ENGLISH ? mapped.readingEnglishFigures() : mapped;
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
        return rules.align(said, heard);
    }

    public Level level() {
        return level;
    }

    public Normaliser at(Level other) {
        return new Normaliser(other, replacements);
    }

    Wording apply(List<String> written) {
        return rules.apply(written);
    }
}
