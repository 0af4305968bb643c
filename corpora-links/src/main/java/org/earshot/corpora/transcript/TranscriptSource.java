package org.earshot.corpora.transcript;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A file of transcripts, and what the user says of it.
 *
 * @param format empty to tell it from the content
 * @param columns of a table: the headings of {@code id}, {@code text} and {@code speaker}, where they are unusual
 */
@API(status = API.Status.INTERNAL)
public record TranscriptSource(Path file, Optional<TranscriptFormat> format, Map<String, String> columns) {
    public static TranscriptSource of(Path file) {
        return new TranscriptSource(file, Optional.empty(), Map.of());
    }
}
