package org.earshot.recipes.recipe;

import java.util.Optional;
import org.earshot.corpora.corpus.Part;
import org.earshot.recipes.speech.Splicer;

/**
 * The clean speech of an experiment.
 *
 * @param corpus a known name, or an absolute path
 * @param sampleRate what all audio is brought to; 0 for the lowest in the corpus
 * @param strings how single words are joined; empty to leave them as they are
 * @param splitBySpeaker whether to set the corpus's own split aside
 * @param evaluate the part that is scored
 * @param fraction the share of each part that is used
 */
public record SpeechPlan(
        String corpus,
        int sampleRate,
        Optional<Splicer> strings,
        boolean splitBySpeaker,
        Part evaluate,
        double fraction) {}
