package org.earshot.recipes.speech;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.earshot.corpora.corpus.Recording;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.AudioException;
import org.earshot.frontend.audio.AudioReader;

/** Reads a corpus's audio. Threads may share it. */
@API(status = API.Status.INTERNAL)
public final class Recordings {
    /** Segments of one long file come together, so a few files in memory save decoding each again and again. */
    private static final int FILES_KEPT = 3;
    /** Segment times are often rounded up past the end. */
    private static final double OVERSHOOT_SECONDS = 0.5;

    private final AudioReader reader;
    private final Map<Recording, Audio> recent = new LinkedHashMap<>();

    public Recordings(AudioReader reader) {
        this.reader = reader;
    }

    public Audio read(Recording recording) {
        if (recording.isWholeFile()) {
            return readFile(recording);
        }
        // A stretch from the start may be the only one, and need not wait for other threads.
        Audio whole = recording.startSeconds() == 0 ? readFile(recording) : remembered(recording);
        double end = Math.min(recording.endSeconds(), whole.seconds());
        if (recording.startSeconds() >= end
                || (Double.isFinite(recording.endSeconds()) && recording.endSeconds() > end + OVERSHOOT_SECONDS)) {
            throw new AudioException(
                    recording.file() + ": it lasts " + whole.seconds() + " s, so it has no segment from "
                            + recording.startSeconds() + " to " + recording.endSeconds() + " s");
        }
        int rate = whole.sampleRate();
        return whole.slice((int) Math.round(recording.startSeconds() * rate), (int) Math.round(end * rate));
    }

    private Audio readFile(Recording recording) {
        AudioReader suited = recording.channel() > 0 ? reader.channel(recording.channel()) : reader;
        Audio audio = recording
                .headerless()
                .map(format -> suited.headerless(format.sampleRate(), format.order()))
                .orElse(suited)
                .read(recording.file());
        try {
            return recording.sampleRate() > 0 ? audio.resampled(recording.sampleRate()) : audio;
        } catch (AudioException e) {
            throw new AudioException(recording.file() + ": " + e.getMessage(), e);
        }
    }

    private synchronized Audio remembered(Recording recording) {
        Audio whole = recent.computeIfAbsent(recording.between(0, Double.POSITIVE_INFINITY), this::readFile);
        if (recent.size() > FILES_KEPT) {
            recent.remove(recent.keySet().iterator().next());
        }
        return whole;
    }
}
