package org.earshot.recognizer.hmm;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;

/**
 * How words are spelt in units.
 *
 * @param pronunciations each word's variants, each a list of units' names
 * @param spellsFragments whether its entries are only pieces of real words, as in a loop of phones, so that a unit may
 *     stand anywhere in a word
 */
@API(status = API.Status.STABLE)
public record Lexicon(Map<String, List<List<String>>> pronunciations, boolean spellsFragments) {
    public Lexicon {
        pronunciations = Collections.unmodifiableMap(new TreeMap<>(pronunciations));
        pronunciations.forEach((word, variants) -> {
            if (variants.isEmpty() || variants.contains(List.of())) {
                throw new IllegalArgumentException("'" + word + "' has no pronunciation");
            }
        });
    }

    public Lexicon(Map<String, List<List<String>>> pronunciations) {
        this(pronunciations, false);
    }

    /** Each word as a unit of its own name. */
    public static Lexicon wholeWords(Collection<String> words) {
        return spelt(words, List::of);
    }

    /** Each word in one way, by a rule. */
    public static Lexicon spelt(Collection<String> words, Function<String, List<String>> spelling) {
        Map<String, List<List<String>>> pronunciations = new HashMap<>();
        words.forEach(word -> pronunciations.put(word, List.of(spelling.apply(word))));
        return new Lexicon(pronunciations);
    }

    /** The words, in order. */
    public Set<String> words() {
        return pronunciations.keySet();
    }

    /** The units that some word uses, in order. */
    public List<String> units() {
        return pronunciations.values().stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * A word's pronunciations.
     *
     * @throws InputException if it has none
     */
    public List<List<String>> of(String word) {
        List<List<String>> variants = pronunciations.get(word);
        if (variants == null) {
            throw new InputException("the model does not know the word '" + word + "'");
        }
        return variants;
    }
}
