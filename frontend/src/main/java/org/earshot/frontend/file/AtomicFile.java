package org.earshot.frontend.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.apiguardian.api.API;

/** Writes a file beside its place and then renames it, so that no reader or crash ever sees half of it. */
@API(status = API.Status.INTERNAL)
public final class AtomicFile {
    /** Produces a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Not {@link UUID#randomUUID}, whose secure generator is slow to start and makes threads queue. */
    private static UUID draftName() {
        return new UUID(ThreadLocalRandom.current().nextLong(), System.nanoTime());
    }

    /** Whether a file is one that a write is filling, or was filling when its process was killed. */
    public static boolean isDraft(Path file) {
        return String.valueOf(file.getFileName()).matches("\\.[-0-9a-f]{36}\\.part");
    }

    /** Writes text as UTF-8. */
    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Creates or replaces the file, and the folders above it.
     *
     * @throws UncheckedIOException naming the file; what was there before is then untouched
     */
    public static void write(Path file, Content content) {
        Path target = file.toAbsolutePath();
        Path draft = target.resolveSibling("." + draftName() + ".part");
        try {
            Path folder = target.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                    content.writeTo(out);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (Throwable failure) {
                Files.deleteIfExists(draft);
                throw failure;
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file + ": " + FileErrors.describe(e), e);
        }
    }
}
