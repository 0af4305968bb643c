package org.earshot.corpora.corpus;

import java.util.Locale;

/** What an utterance is for. */
public enum Part {
    TRAIN,
    /** For choosing and tuning, so that the test part stays unseen. */
    DEVELOPMENT,
    TEST;

    /** The name in lower case. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
