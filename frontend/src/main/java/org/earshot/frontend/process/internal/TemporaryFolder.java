package org.earshot.frontend.process.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A private folder that goes when it is closed, or when this process ends. */
@API(status = API.Status.INTERNAL)
public final class TemporaryFolder implements AutoCloseable {
    /** Another thread may add a file while the folder is being emptied. */
    private static final int TRIES = 5;

    private final Path path;
    private final Cleanup cleanup;

    public TemporaryFolder() throws IOException {
        Path named = Path.of(System.getProperty("java.io.tmpdir"), "earshot-" + UUID.randomUUID())
                .toAbsolutePath();
        path = named;
        // The pause lets a program that was writing there be ended first.
        cleanup = Cleanup.of(() -> remove(named), "sleep 1; rm -rf -- \"$1\"", named.toString());
        try {
            synchronized (cleanup) {
                Cleanup.requireRunning();
                if (named.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.createDirectory(
                            named, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
                } else {
                    Files.createDirectory(named);
                }
            }
        } catch (IOException e) {
            cleanup.close();
            throw e;
        }
    }

    public Path path() {
        return path;
    }

    private static void remove(Path folder) {
        for (int tries = 0; tries < TRIES && Files.exists(folder); tries++) {
            removeTree(folder.toFile());
        }
    }

    /** It follows no link, and goes on past what it cannot delete, since that is no reason to lose a result. */
    private static void removeTree(File file) {
        if (!Files.isSymbolicLink(file.toPath()) && file.isDirectory()) {
            file.setWritable(true);
            Stream.ofNullable(file.listFiles()).flatMap(Stream::of).forEach(TemporaryFolder::removeTree);
        }
        file.delete();
    }

    @Override
    public void close() {
        cleanup.close();
    }
}
