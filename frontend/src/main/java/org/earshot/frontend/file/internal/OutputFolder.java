package org.earshot.frontend.file.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.apiguardian.api.API;
import org.earshot.frontend.file.AtomicFile;
import org.earshot.frontend.file.FileErrors;

/**
 * A folder into which many files are written. A hidden list there has the size and checksum of each file that Earshot
 * made. Any other file that would change, including one of ours that was edited, is first renamed as {@code cp
 * --backup=numbered} renames it. Threads and processes may share the folder, since the list is only appended to.
 */
@API(status = API.Status.INTERNAL)
public final class OutputFolder {
    /** The name of the list. */
    public static final String RECORD = ".earshot-files";

    private final Path root;
    private final boolean force;
    private final Map<String, Set<String>> checksums = new HashMap<>();
    private final Set<String> adopted = new HashSet<>();
    private final SortedSet<Path> backups = new TreeSet<>();

    /**
     * Reads the folder's list, if it has one. Nothing is made until a file is written.
     *
     * @param force whether other files are replaced with no backup
     */
    public OutputFolder(Path root, boolean force) {
        this.root = root.toAbsolutePath().normalize();
        this.force = force;
        Path record = this.root.resolve(RECORD);
        try {
            if (Files.isRegularFile(record)) {
                new String(Files.readAllBytes(record), UTF_8)
                        .lines()
                        .map(line -> line.split(" ", 2))
                        .filter(fields -> fields.length == 2)
                        .forEach(fields -> checksumsOf(fields[1]).add(fields[0]));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + record + ": " + FileErrors.describe(e), e);
        }
    }

    /** Takes as ours some files that were listed without checksums, by their paths below the folder. */
    public synchronized void adopt(Collection<String> names) {
        names.stream().filter(name -> !checksums.containsKey(name)).forEach(adopted::add);
    }

    /** Whether a file below the folder is as Earshot wrote it. */
    public boolean made(Path file) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        CRC32C crc = new CRC32C();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), crc)) {
            return isRecorded(nameOf(file), checksum(in.transferTo(OutputStream.nullOutputStream()), crc));
        } catch (IOException e) {
            return false;
        }
    }

    /** Writes a file below the folder, whole or not at all. */
    public void write(Path file, AtomicFile.Content content) {
        CRC32C crc = new CRC32C();
        AtomicFile.write(file, out -> content.writeTo(new CheckedOutputStream(out, crc)), draft -> {
            if (!force && wouldBeLost(file, draft)) {
                backUp(file);
            }
            record(nameOf(file), checksum(Files.size(draft), crc));
        });
    }

    /** One warning for all the backups so far, if there are any. */
    public synchronized Optional<String> warning() {
        return backups.stream()
                .findFirst()
                .map(first -> (backups.size() == 1
                                ? "a file that Earshot has no record of making was in the way, and is kept as " + first
                                : backups.size()
                                        + " files that Earshot has no record of making were in the way, and are"
                                        + " kept as "
                                        + first + " and the like")
                        + "; --force replaces such files");
    }

    private boolean wouldBeLost(Path file, Path draft) throws IOException {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                && !Files.isDirectory(file)
                && !made(file)
                && !(Files.isRegularFile(file) && Files.isReadable(file) && Files.mismatch(file, draft) < 0);
    }

    private synchronized void backUp(Path file) throws IOException {
        IntFunction<Path> numbered = number -> file.resolveSibling(file.getFileName() + ".~" + number + "~");
        int free = 1;
        while (Files.exists(numbered.apply(free), LinkOption.NOFOLLOW_LINKS)) {
            free++;
        }
        backups.add(Files.move(file, numbered.apply(free)));
    }

    private synchronized boolean isRecorded(String name, String checksum) {
        return adopted.contains(name) || checksums.getOrDefault(name, Set.of()).contains(checksum);
    }

    private synchronized void record(String name, String checksum) throws IOException {
        if (checksumsOf(name).add(checksum)) {
            Files.writeString(
                    root.resolve(RECORD),
                    checksum + " " + name + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        }
    }

    private Set<String> checksumsOf(String name) {
        return checksums.computeIfAbsent(name, first -> new HashSet<>());
    }

    private static String checksum(long size, CRC32C crc) {
        return size + ":" + Long.toHexString(crc.getValue());
    }

    private String nameOf(Path file) {
        return root.relativize(file.toAbsolutePath().normalize())
                .toString()
                .replace(File.separatorChar, '/')
                .replace('\n', '?')
                .replace('\r', '?');
    }
}
