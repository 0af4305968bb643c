package org.earshot.recipes.recipe;

import java.util.Optional;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Splits;
import org.earshot.recipes.speech.Splicer;

/**
 * The clean speech of an experiment.
 *
 * @param corpus a known name, or an absolute path
 * @param sampleRate what all audio is brought to; 0 for the lowest in the corpus
 * @param strings how single words are joined; empty to leave them as they are
 *
 * @param evaluate the part that is scored
 * @param fraction the share of each part that is used
 */
public record SpeechPlan(
        String corpus, int sampleRate, Optional<Splicer> strings, Split split, Part evaluate, double fraction) {
    /** How the corpus is divided. */
    public enum Split {
        CORPUS,
        SPEAKER,
        /** Everything trains, as for a model that is to be kept. */
        NONE;

        public Corpus apply(Corpus corpus) {
            return switch (this) {
                case CORPUS -> corpus;
                case SPEAKER -> Splits.bySpeaker(corpus);
                case NONE -> corpus.splitBy(utterance -> Part.TRAIN, "none");
            };
        }
    }
}
