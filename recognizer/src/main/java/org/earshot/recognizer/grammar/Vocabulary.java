package org.earshot.recognizer.grammar;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.earshot.recognizer.hmm.Lexicon;

/** Matches a grammar's words with a lexicon's, and remembers those that it lacks. */
final class Vocabulary {
    private static final int MOST_NAMED = 12;

    private final Lexicon lexicon;
    private final Map<String, String> byFolded = new HashMap<>();
    private final Set<String> missing = new LinkedHashSet<>();

    Vocabulary(Lexicon lexicon) {
        this.lexicon = lexicon;
        lexicon.words().forEach(word -> byFolded.putIfAbsent(word.toLowerCase(Locale.ROOT), word));
    }

    Optional<String> find(String word) {
        String found = lexicon.words().contains(word) ? word : byFolded.get(word.toLowerCase(Locale.ROOT));
        if (found == null) {
            missing.add(word);
        }
        return Optional.ofNullable(found);
    }

    Optional<String> complaint(Path file) {
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(file + ": words that the model does not know (" + missing.size() + "): "
                        + missing.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                        + (missing.size() > MOST_NAMED ? ", ..." : ""));
    }
}
