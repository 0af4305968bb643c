package org.earshot.corpora.corpus;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A stretch of an audio file.
 *
 * @param endSeconds infinite for "to the end"
 * @param headerless how to read a file with no header, where the corpus's layout says so
 * @param channel from 1, or 0 where the corpus does not choose one
 * @param sampleRate what the corpus has it converted to, or 0 to keep the file's
 */
@API(status = API.Status.STABLE)
public record Recording(
        Path file,
        double startSeconds,
        double endSeconds,
        Optional<Headerless> headerless,
        int channel,
        int sampleRate) {
    /** The format of 16-bit samples with no header. */
    public record Headerless(int sampleRate, ByteOrder order) {}

    public Recording(Path file, double startSeconds, double endSeconds, Optional<Headerless> headerless) {
        this(file, startSeconds, endSeconds, headerless, 0, 0);
    }

    public static Recording of(Path file) {
        return new Recording(file, 0, Double.POSITIVE_INFINITY, Optional.empty());
    }

    public Recording between(double start, double end) {
        return new Recording(file, start, end, headerless, channel, sampleRate);
    }

    public Recording onChannel(int number) {
        return new Recording(file, startSeconds, endSeconds, headerless, number, sampleRate);
    }

    public Recording resampled(int rate) {
        return new Recording(file, startSeconds, endSeconds, headerless, channel, rate);
    }

    public boolean isWholeFile() {
        return startSeconds == 0 && Double.isInfinite(endSeconds);
    }
}
