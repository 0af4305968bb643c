package org.earshot.corpora.corpus;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A stretch of an audio file.
 *
 * @param endSeconds infinite for "to the end"
 * @param headerless how to read a file with no header, where the corpus's layout says so
 */
public record Recording(Path file, double startSeconds, double endSeconds, Optional<Headerless> headerless) {
    /** The format of 16-bit samples with no header. */
    public record Headerless(int sampleRate, ByteOrder order) {}

    public static Recording of(Path file) {
        return new Recording(file, 0, Double.POSITIVE_INFINITY, Optional.empty());
    }

    public boolean isWholeFile() {
        return startSeconds == 0 && Double.isInfinite(endSeconds);
    }
}
