package org.earshot.corpora.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.text.TextDecoder;

/** A corpus's folder, made for a test. Layouts only need files to exist, so its recordings are empty. */
record Tree(Path root) {
    /** Each entry is a path, or a path, an equals sign and its lines with spaced bars between. */
    Tree with(String... files) {
        try {
            for (String entry : files) {
                String[] halves = entry.split("=", 2);
                Path file = root.resolve(halves[0]);
                Files.createDirectories(file.getParent());
                try (OutputStream plain = Files.newOutputStream(file);
                        OutputStream out = halves[0].endsWith(".gz") ? new GZIPOutputStream(plain) : plain) {
                    out.write(
                            (halves.length > 1 ? halves[1].replace(" | ", "\n") : "").getBytes(StandardCharsets.UTF_8));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    Corpus read() {
        return read("", Map.of());
    }

    Corpus read(String layout, Map<String, String> columns) {
        return new CorpusReader(TextDecoder.automatic()).read(root, new LayoutChoice(layout, columns, false));
    }

    /** For each utterance: its file, any channel and times, its words, its speaker, and its part if that is fixed. */
    List<String> outline(Corpus corpus) {
        assertThat(corpus.problems()).isEmpty();
        return corpus.utterances().stream()
                .map(one -> {
                    Recording audio = one.recording();
                    return (root.relativize(audio.file())
                                    + (audio.channel() > 0 ? "#" + audio.channel() : "")
                                    + (audio.isWholeFile() ? "" : "@" + audio.startSeconds() + "-" + audio.endSeconds())
                                    + " " + one.words() + " " + one.speaker()
                                    + (corpus.fixedSplit() ? " " + one.part().label() : ""))
                            .replace("  ", " ")
                            .strip();
                })
                .sorted()
                .toList();
    }

    List<String> outline() {
        return outline(read());
    }
}
