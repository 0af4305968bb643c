package org.earshot.recipes.recipe;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.Spelling;
import org.earshot.recipes.yaml.YamlNode;

/**
 * The dictionary and the grammar that an experiment asks for.
 *
 * @param dictionary in place of the corpus's own
 * @param grammarFile if the grammar is {@link Grammar#FILE}
 * @param dropStress whether marks of stress are taken off the dictionary's phones
 */
@API(status = API.Status.INTERNAL)
public record LanguagePlan(Optional<Path> dictionary, Grammar grammar, Optional<Path> grammarFile, boolean dropStress) {
    public LanguagePlan(Optional<Path> dictionary, Grammar grammar, Optional<Path> grammarFile) {
        this(dictionary, grammar, grammarFile, false);
    }

    LanguagePlan droppingStress(boolean drop) {
        return new LanguagePlan(dictionary, grammar, grammarFile, drop);
    }

    /** What may be said. */
    public enum Grammar {
        /** The corpus's own language model or grammar; a loop if it has none. */
        CORPUS,
        /** Any string of the words heard in training. */
        LOOP,
        /** Exactly one of them. */
        ISOLATED,
        FILE
    }

    /** Reads a recipe's two keys. */
    public static LanguagePlan read(YamlNode dictionary, YamlNode grammar) {
        Optional<Path> words = dictionary.isPresent() ? Optional.of(dictionary.existingPath("")) : Optional.empty();
        return grammar.or("corpus").text().matches("corpus|loop|isolated")
                ? new LanguagePlan(words, grammar.or("corpus").oneOf(Grammar.class), Optional.empty())
                : new LanguagePlan(
                        words,
                        Grammar.FILE,
                        Optional.of(grammar.existingPath(
                                "; " + Spelling.hint(grammar.text(), List.of("corpus", "loop", "isolated")))));
    }
}
