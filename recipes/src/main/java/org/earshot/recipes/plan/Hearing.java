package org.earshot.recipes.plan;

import java.util.Map;
import java.util.TreeMap;
import org.earshot.corpora.corpus.Part;
import org.earshot.eval.statistics.Replicate;
import org.earshot.recipes.recipe.Environment;
import org.earshot.recipes.speech.Clip;

/**
 * A clip in an environment, as one replicate hears it.
 *
 * @param part which part of the noise it meets
 * @param seed of its replicate, from which its noise, room and gain are drawn
 */
public record Hearing(Clip clip, Environment environment, Part part, Replicate replicate, long seed) {
    /** What follows the first plus sign tells the hearings of one utterance apart; statistics keep them together. */
    public String id() {
        return idInReplicate() + replicate.ending();
    }

    String idInReplicate() {
        return clip.id() + "+" + environment.name();
    }

    /** The corpus's columns, and the environment's over them. */
    public Map<String, String> columns() {
        Map<String, String> columns = new TreeMap<>(clip.source().columns());
        columns.put("speaker", clip.source().speaker());
        columns.putAll(environment.columns());
        return columns;
    }

    /** The same for all that one speaker says in one environment; an unknown speaker's utterances stand alone. */
    public String voice() {
        return clip.source().speaker().isEmpty()
                ? idInReplicate()
                : clip.source().speaker() + "+" + environment.name();
    }
}
