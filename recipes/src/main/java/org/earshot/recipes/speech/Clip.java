package org.earshot.recipes.speech;

import java.util.List;
import java.util.function.Supplier;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.frontend.audio.Audio;

/**
 * Clean speech, loaded when it is needed.
 *
 * @param id it starts with the speaker and a hyphen, as sclite expects
 * @param source the utterance that it is, or the first that it was spliced from
 */
public record Clip(String id, List<String> words, Utterance source, boolean spliced, Supplier<Audio> audio) {
    /** An utterance as it was recorded, at a sample rate. */
    public static Clip of(Utterance utterance, Recordings recordings, int sampleRate) {
        String prefix = speakerPrefix(utterance);
        return new Clip(
                utterance.id().startsWith(prefix) ? utterance.id() : prefix + utterance.id(),
                utterance.words(),
                utterance,
                false,
                () -> recordings.read(utterance.recording()).resampled(sampleRate));
    }

    static String speakerPrefix(Utterance utterance) {
        return (utterance.speaker().isEmpty() ? "unknown" : utterance.speaker().replaceAll("[-+]", "_")) + "-";
    }
}
