package org.earshot.corpora.layout;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.corpora.text.UserPaths;
import org.jspecify.annotations.Nullable;

/** A corpus's folder, listed once. Hidden files, and those that archivers leave behind, are passed over. */
final class Folder {
    private static final int MAX_DEPTH = 12;
    private static final Pattern AUDIO =
            Pattern.compile("(?i).*\\.(wav|wave|flac|mp3|ogg|aif|aiff|aifc|au|snd|sph|nist|raw|pcm|08|mat)");

    private final Path root;
    private final TextDecoder text;
    private final List<Path> files;

    Folder(Path root, TextDecoder text) {
        this(root, text, MAX_DEPTH);
    }

    Folder(Path root, TextDecoder text, int depth) {
        this.root = root;
        this.text = text;
        try (Stream<Path> paths = Files.walk(root, depth, FileVisitOption.FOLLOW_LINKS)) {
            files = paths.filter(path -> !isHidden(root.relativize(path)) && !Files.isDirectory(path))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
        } catch (IOException e) {
            throw InputException.unreadable(root, e);
        } catch (UncheckedIOException e) {
            throw new InputException(root + ": cannot list it: " + e.getCause(), e);
        }
    }

    private static boolean isHidden(Path relative) {
        for (Path part : relative) {
            if (part.toString().startsWith(".") || part.toString().equals("__MACOSX")) {
                return true;
            }
        }
        return false;
    }

    static String name(@Nullable Path path) {
        return path == null ? "" : Normalizer.normalize(String.valueOf(path.getFileName()), Normalizer.Form.NFC);
    }

    static String withoutExtension(String name) {
        return name.replaceFirst("\\.[^./]*$", "");
    }

    Path root() {
        return root;
    }

    TextDecoder text() {
        return text;
    }

    /** A file's path below the root, with forward slashes. */
    String relative(Path file) {
        return Normalizer.normalize(root.relativize(file).toString().replace('\\', '/'), Normalizer.Form.NFC);
    }

    /** A file's lines; none if there is no such file. */
    List<Line> linesIfAny(Path file) {
        return Files.exists(file) ? text.lines(file) : List.of();
    }

    /**
     * The file that a list names. A relative path starts beside the list. Failing that, it may start in a folder above,
     * since Kaldi and HTK take paths from where their scripts run.
     */
    Path locate(Path list, String written) {
        String path = written.replaceAll("^\"(.*)\"$", "$1");
        Path beside = UserPaths.folderOf(list.toAbsolutePath());
        return Stream.iterate(beside, Objects::nonNull, Path::getParent)
                .limit(4)
                .map(start -> UserPaths.resolve(start, path))
                .filter(Files::exists)
                .findFirst()
                .orElseGet(() -> UserPaths.resolve(beside, path))
                .normalize();
    }

    /** The files whose path below the root matches a regular expression, in either letter case. */
    List<Path> matching(String regex) {
        Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
        return files.stream()
                .filter(file -> pattern.matcher(relative(file)).matches())
                .toList();
    }

    List<Path> audio() {
        return files.stream()
                .filter(file -> AUDIO.matcher(name(file)).matches())
                .toList();
    }
}
