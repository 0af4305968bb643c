package org.earshot.frontend.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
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

    /** Sees a finished draft just before it takes the file's place. */
    @FunctionalInterface
    public interface Check {
        void accept(Path draft) throws IOException;
    }

    private static final Set<Path> DRAFTS = new HashSet<>();
    private static boolean abandoned;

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
        write(file, content, draft -> {});
    }

    /** The same, with a last step before the file is replaced. */
    public static void write(Path file, Content content, Check check) {
        Path target = file.toAbsolutePath();
        Path draft = target.resolveSibling("." + draftName() + ".part");
        try {
            if (isStream(target)) {
                fill(Files.newOutputStream(target, StandardOpenOption.APPEND), content);
                return;
            }
            Path folder = target.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                fill(open(draft), content);
                check.accept(draft);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (Throwable failure) {
                Files.deleteIfExists(draft);
                throw failure;
            } finally {
                forget(draft);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file + ": " + FileErrors.describe(e), e);
        }
    }

    /** A device or a pipe, such as {@code /dev/stdout}, must be written to and not replaced. */
    public static boolean isStream(Path file) {
        return Files.exists(file)
                && !Files.isDirectory(file)
                && (!Files.isRegularFile(file) || file.toString().matches("/dev/(std(out|err)|fd/\\d+)"));
    }

    private static void fill(OutputStream file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(file)) {
            content.writeTo(out);
        }
    }

    private static synchronized OutputStream open(Path draft) throws IOException {
        if (abandoned) {
            throw new InterruptedIOException("interrupted");
        }
        DRAFTS.add(draft);
        return Files.newOutputStream(draft);
    }

    private static synchronized void forget(Path draft) {
        DRAFTS.remove(draft);
    }

    /** Deletes the drafts that are being filled, and starts no more. It is for a process that is ending. */
    public static synchronized void abandonDrafts() {
        abandoned = true;
        DRAFTS.forEach(draft -> draft.toFile().delete());
    }
}
