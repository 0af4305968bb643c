package org.earshot.recipes.speech;

import java.util.List;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.frontend.audio.Audio;

/**
 * Clean speech, loaded when it is needed.
 *
 * @param id it starts with the speaker and a hyphen, as sclite expects
 * @param source the utterance that it is, or the first that it was spliced from
 * @deprecated An {@link Utterance} serves in its place. {@link Recordings} reads one, and {@link Takes} splices some.
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public record Clip(String id, List<String> words, Utterance source, boolean spliced, Supplier<Audio> audio) {
    /** An utterance as it was recorded, at a sample rate. */
    public static Clip of(Utterance utterance, Recordings recordings, int sampleRate) {
        return new Clip(
                SpeakerIds.prefixed(utterance).id(),
                utterance.words(),
                utterance,
                false,
                () -> recordings.read(utterance.recording()).resampled(sampleRate));
    }
}
