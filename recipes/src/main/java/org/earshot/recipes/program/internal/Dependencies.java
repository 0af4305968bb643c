package org.earshot.recipes.program.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.apache.commons.io.input.BoundedInputStream;
import org.earshot.corpora.link.Digests;
import org.earshot.corpora.text.InputException;
import org.earshot.recipes.contender.CodeDigest;

/**
 * The state of the files that a command names, with those in the folders that it names.
 *
 * @param files by their paths, which start from the command's folder
 * @param unwatched the folders that are too large or too busy to follow, and the files that cannot be read
 */
record Dependencies(SortedMap<String, State> files, SortedSet<String> unwatched) {
    /** One file's. */
    record State(long size, String digest) {}

    private static final int MOST_FILES = 20_000;

    /** Past this much in one folder, a file's size and date stand for its content. */
    private static final long MOST_BYTES = 4L << 30;

    /** A program is started many times, and a file of this size is read only once for as long as it is not touched. */
    private static final long LARGE_BYTES = 1 << 20;

    private static final Map<List<Object>, String> LARGE_DIGESTS = new ConcurrentHashMap<>();
    private static final Pattern BOOKKEEPING = Pattern.compile("\\.git|__pycache__|\\.earshot-.*|\\.DS_Store");

    /** Their files change by themselves. */
    private static final Pattern BUSY = Pattern.compile("/(proc|sys|dev)(/.*)?|/tmp|/var/tmp");

    static Dependencies of(Collection<Path> named, Path folder) {
        Dependencies found = new Dependencies(new TreeMap<>(), new TreeSet<>());
        for (Path name : named) {
            Path path = folder.resolve(name);
            if (Files.isRegularFile(path) && !path.toString().matches("/(proc|sys|dev(?!/shm))/.*")) {
                found.add(name.normalize().toString(), path, true);
            } else if (Files.isDirectory(path)) {
                found.addFolder(name, path);
            }
        }
        return found;
    }

    private void addFolder(Path name, Path root) {
        List<Path> below = new ArrayList<>();
        Path plain = root.normalize();
        boolean busy =
                (BUSY.matcher(plain.toString()).matches() && !plain.toString().startsWith("/dev/shm/"))
                        || plain.equals(Path.of(System.getProperty("java.io.tmpdir")));
        if (busy || !list(root, below)) {
            unwatched.add(name.toString());
            return;
        }
        boolean byContent =
                below.stream().mapToLong(file -> file.toFile().length()).sum() <= MOST_BYTES;
        below.forEach(
                file -> add(name.resolve(root.relativize(file)).normalize().toString(), file, byContent));
    }

    /** Returns whether it could list them all. The folders of runs are left out, since every run changes one. */
    private static boolean list(Path root, List<Path> files) {
        try {
            Files.walkFileTree(
                    root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path below, BasicFileAttributes facts) {
                            return isBookkeeping(below) || Files.exists(below.resolve(".earshot-run"))
                                    ? FileVisitResult.SKIP_SUBTREE
                                    : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes facts) {
                            if (facts.isRegularFile() && !isBookkeeping(file)) {
                                files.add(file);
                            }
                            return files.size() > MOST_FILES ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException failure) {
                            return FileVisitResult.CONTINUE;
                        }
                    });
            return files.size() <= MOST_FILES;
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isBookkeeping(Path file) {
        return BOOKKEEPING.matcher(String.valueOf(file.getFileName())).matches();
    }

    private void add(String name, Path file, boolean byContent) {
        try {
            long size = Files.size(file);
            String digest = !byContent
                    ? Files.getLastModifiedTime(file).toString()
                    : size < LARGE_BYTES
                            ? CodeDigest.of(file)
                            : LARGE_DIGESTS.computeIfAbsent(
                                    List.of(file.toRealPath(), size, lastTouched(file)), key -> CodeDigest.of(file));
            files.put(name, new State(size, digest));
        } catch (IOException | InputException e) {
            unwatched.add(name);
        }
    }

    /** When a file, or the link to it, was last written, renamed or replaced. Copying can keep the usual date. */
    static Instant lastTouched(Path file) throws IOException {
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        String date = unix ? "unix:ctime" : "lastModifiedTime";
        return Collections.max(List.of((FileTime) Files.getAttribute(file, date), (FileTime)
                        Files.getAttribute(file, date, LinkOption.NOFOLLOW_LINKS)))
                .toInstant();
    }

    /** Whether a file has only been added to since it had some state, as a log is. */
    static boolean hasGrownFrom(State before, Path file) {
        MessageDigest digest = Digests.start();
        try (InputStream in = BoundedInputStream.builder()
                .setPath(file)
                .setMaxCount(before.size())
                .get()) {
            new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
            return Files.size(file) > before.size() && Digests.finish(digest).equals(before.digest());
        } catch (IOException e) {
            return false;
        }
    }
}
