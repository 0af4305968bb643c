package org.earshot.recipes.speech;

import org.apiguardian.api.API;
import org.earshot.corpora.corpus.Utterance;

/** Ids that start with the speaker and a hyphen, as sclite expects. */
@API(status = API.Status.INTERNAL)
public final class SpeakerIds {
    private SpeakerIds() {}

    /** An utterance under such an id. */
    public static Utterance prefixed(Utterance utterance) {
        String prefix = prefix(utterance);
        return utterance.id().startsWith(prefix)
                ? utterance
                : new Utterance(
                        prefix + utterance.id(),
                        utterance.speaker(),
                        utterance.words(),
                        utterance.recording(),
                        utterance.part(),
                        utterance.columns());
    }

    static String prefix(Utterance utterance) {
        return (utterance.speaker().isEmpty() ? "unknown" : utterance.speaker().replaceAll("[-+]", "_")) + "-";
    }
}
