package org.earshot.recipes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.output.CountingOutputStream;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.frontend.feature.FeatureWriter;
import org.earshot.frontend.feature.Features;
import org.earshot.frontend.file.FileNames;

/** Kaldi's {@code feats.scp}: where in an archive each utterance's features start. */
final class ArchiveIndex {
    private final Path archive;
    /** Kaldi wants its lists in the order of their bytes. */
    private final Map<String, Long> offsets =
            new TreeMap<>(Comparator.comparing(id -> id.getBytes(UTF_8), Arrays::compareUnsigned));

    private final Path usual;
    private final Optional<Path> file;
    private final Subcommand.Call call;
    private long written;

    /**
     * Chooses and declares its file. A list that is already there, and is not this archive's, is never written over.
     */
    ArchiveIndex(Path archive, Subcommand.Call call) {
        this.archive = archive.toAbsolutePath().normalize();
        this.call = call;
        usual = this.archive.resolveSibling("feats.scp");
        file = Stream.of(
                        usual,
                        usual.resolveSibling(FileNames.stem(archive) + ".scp"),
                        usual.resolveSibling(archive.getFileName() + ".scp"))
                .filter(this::isOurs)
                .findFirst();
        file.ifPresent(index -> call.files().writes("--out", index));
    }

    /** Appends an entry to the archive, and notes its place. */
    void write(String id, Features features, OutputStream out) throws IOException {
        offsets.put(id, written + id.getBytes(UTF_8).length + 1);
        CountingOutputStream counted = new CountingOutputStream(out);
        FeatureWriter.ark(id, features, counted);
        written += counted.getByteCount();
    }

    void save() {
        file.ifPresent(index -> call.files()
                .write(
                        index,
                        offsets.entrySet().stream()
                                .map(entry -> entry.getKey() + " " + archive + ":" + entry.getValue() + "\n")
                                .collect(Collectors.joining())));
        if (!file.equals(Optional.of(usual))) {
            call.terminal()
                    .warn(usual + " lists other features, so "
                            + file.map(index -> "the index is " + index).orElse("no index was written"));
        }
    }

    private boolean isOurs(Path index) {
        if (!Files.exists(index)) {
            return true;
        }
        List<String> lines = TextDecoder.automatic().glimpse(index);
        return !lines.isEmpty() && lines.stream().allMatch(line -> line.contains(" " + archive + ":"));
    }
}
