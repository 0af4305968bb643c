package org.earshot.recipes.run;

import java.util.Map;
import java.util.TreeMap;
import org.earshot.corpora.corpus.Part;
import org.earshot.recipes.recipe.Environment;
import org.earshot.recipes.speech.Clip;

/**
 * A clip in an environment.
 *
 * @param part which part of the noise it meets
 */
record Item(Clip clip, Environment environment, Part part) {
    /** What follows the plus sign tells the hearings of one utterance apart; statistics keep them together. */
    String id() {
        return clip.id() + "+" + environment.name();
    }

    /** The corpus's columns, and the environment's over them. */
    Map<String, String> columns() {
        Map<String, String> columns = new TreeMap<>(clip.source().columns());
        columns.put("speaker", clip.source().speaker());
        columns.putAll(environment.columns());
        return columns;
    }

    /** The same for all that one speaker says in one environment; an unknown speaker's utterances stand alone. */
    String voice() {
        return clip.source().speaker().isEmpty() ? id() : clip.source().speaker() + "+" + environment.name();
    }
}
