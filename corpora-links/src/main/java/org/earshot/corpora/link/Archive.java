package org.earshot.corpora.link;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Unpacks the wanted files of a zip archive that has one top folder. */
final class Archive {
    static final long MAX_EXPANDED_BYTES = 8L << 30;
    /** Audio shrinks by a factor of two or so; an archive that grows by this much is not data. */
    static final long MAX_EXPANSION = 200;

    private static final long ALWAYS_ALLOWED_BYTES = 1 << 20;

    private Archive() {}

    static void unpack(Path zip, List<String> keep, Path folder) throws IOException {
        List<PathMatcher> wanted = keep.stream()
                .map(glob -> folder.getFileSystem().getPathMatcher("glob:" + glob))
                .toList();
        long allowance = Math.min(MAX_EXPANDED_BYTES, ALWAYS_ALLOWED_BYTES + MAX_EXPANSION * Files.size(zip));
        try (ZipFile archive = new ZipFile(zip.toFile())) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                Path path = pathBelowTop(entry.getName());
                if (!entry.isDirectory() && wanted.stream().anyMatch(matcher -> matcher.matches(path))) {
                    try (InputStream in = archive.getInputStream(entry)) {
                        allowance -= copy(in, folder.resolve(path), allowance);
                    }
                }
            }
        } catch (ZipException | IllegalArgumentException e) {
            throw new IOException("not a usable zip archive: " + e.getMessage(), e);
        }
    }

    private static Path pathBelowTop(String name) throws IOException {
        String slashed = name.replace('\\', '/');
        Path path = Path.of(slashed.substring(slashed.indexOf('/') + 1));
        if (slashed.startsWith("/") || path.getRoot() != null || ("/" + slashed + "/").contains("/../")) {
            throw new IOException("the archive's entry '" + name + "' would leave its folder");
        }
        return path;
    }

    private static long copy(InputStream in, Path file, long allowance) throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        long copied = 0;
        try (OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[1 << 14];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                copied += count;
                if (copied > allowance) {
                    throw new IOException("the archive expands past the limit: " + MAX_EXPANSION
                            + " times its size, or " + (MAX_EXPANDED_BYTES >> 30) + " GB");
                }
                out.write(buffer, 0, count);
            }
        }
        return copied;
    }
}
