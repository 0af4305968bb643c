package org.earshot.corpora.layout;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.text.Headings;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.JsonLines;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.corpora.text.UserPaths;
import org.jspecify.annotations.Nullable;

/**
 * A corpus's folder, listed once, or the one file that stands for it. Hidden files, those that archivers leave behind,
 * and the folders of runs are passed over.
 */
final class Folder {
    /** How the names of recordings end, whether or not they can be decoded here. */
    static final String AUDIO_ENDING =
            "\\.(?:wav|wave|flac|mp3|ogg|aif|aiff|aifc|au|snd|sph|nist|raw|pcm|08|mat|m4a|m4b"
                    + "|mp4|mov|aac|opus|oga|webm|weba|mka|mkv|gsm|amr|awb|3gp|3gpp|wma|caf|wv|wv1|wv2|shn"
                    + "|spx|w64|rf64|ape|mp2|ac3)";

    private static final Pattern AUDIO = Pattern.compile("(?is).*" + AUDIO_ENDING);
    private static final int MAX_DEPTH = 12;
    private static final String RUN_MARK = ".earshot-run";

    private final Path root;
    private final TextDecoder text;
    private final boolean oneFile;
    private final Map<Path, String> relatives = new LinkedHashMap<>();
    private final Map<Path, List<String>> openings = new HashMap<>();
    private final Map<Integer, Boolean> wordDepths = new HashMap<>();
    private final List<Path> audio;
    private final int sharedFolders;
    private @Nullable Map<String, List<Path>> audioByStem;

    /** @param path a folder, or one file */
    Folder(Path path, TextDecoder text) {
        this(path, text, MAX_DEPTH);
    }

    private Folder(Path path, TextDecoder text, int depth) {
        oneFile = !Files.isDirectory(path);
        root = oneFile ? UserPaths.folderOf(path.toAbsolutePath()) : path;
        this.text = text;
        for (Path file : oneFile ? List.of(path.toAbsolutePath()) : walk(root, depth)) {
            relatives.put(file, relative(file));
        }
        audio = files().stream().filter(file -> isAudio(name(file))).toList();
        sharedFolders = countSharedFolders();
    }

    private static List<Path> walk(Path root, int depth) {
        try (Stream<Path> paths =
                Files.find(root, depth, (path, kind) -> !kind.isDirectory(), FileVisitOption.FOLLOW_LINKS)) {
            List<Path> all = paths.toList();
            List<Path> runs = all.stream()
                    .filter(path -> path.endsWith(RUN_MARK))
                    .map(UserPaths::folderOf)
                    .filter(folder -> !folder.equals(root))
                    .toList();
            return all.stream()
                    .filter(path ->
                            !isHidden(root.relativize(path)) && runs.stream().noneMatch(path::startsWith))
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

    static boolean isAudio(String name) {
        return AUDIO.matcher(name).matches();
    }

    static String name(@Nullable Path path) {
        return path == null ? "" : Normalizer.normalize(String.valueOf(path.getFileName()), Normalizer.Form.NFC);
    }

    static String withoutExtension(String name) {
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') ? name.substring(0, dot) : name;
    }

    static String stem(Path file) {
        return withoutExtension(name(file));
    }

    /** One spelling for all the ways to write a path. */
    static Path canonical(Path file) {
        return file.toAbsolutePath().normalize();
    }

    Path root() {
        return root;
    }

    TextDecoder text() {
        return text;
    }

    /** The files at the top of the root. */
    Folder besideIt() {
        return new Folder(root, text, 1);
    }

    /** Whether the user named one list, and so said that nothing else matters. */
    boolean isOneFile() {
        return oneFile;
    }

    /** A file's path below the root, with forward slashes. */
    String relative(Path file) {
        return Normalizer.normalize(
                canonical(root).relativize(canonical(file)).toString().replace('\\', '/'), Normalizer.Form.NFC);
    }

    /** The part that the folders between the root and a file speak of. */
    Optional<Part> partOfFolders(Path file) {
        return partOfFolders(file, List.of());
    }

    /** The same for a recording, whose folder may be named for what is said in it, as {@code train} can be. */
    Optional<Part> partOfFolders(Path file, List<String> words) {
        List<String> steps = new ArrayList<>(List.of(relative(file).split("/", -1)));
        steps.remove(steps.size() - 1);
        String said = String.join(" ", words);
        int named =
                steps.stream().map(step -> step.equalsIgnoreCase(said)).toList().lastIndexOf(true);
        if (named >= 0 && hasWordFoldersAt(named)) {
            steps.remove(named);
        }
        return steps.contains("..") ? Optional.empty() : Part.inName(String.join("/", steps));
    }

    /** Whether some folder at this depth names no part, so that the others there need not either. */
    private boolean hasWordFoldersAt(int depth) {
        return wordDepths.computeIfAbsent(
                depth,
                first -> audio.stream()
                        .map(file -> relative(file).split("/", -1))
                        .anyMatch(steps -> steps.length > depth + 1
                                && Part.inName(steps[depth]).isEmpty()));
    }

    /** A file's first lines. Indented JSON gives its first entry on one line, so that all of its keys show. */
    List<String> opening(Path file) {
        return openings.computeIfAbsent(file, first -> {
            List<String> lines = text.glimpse(file);
            try {
                return Headings.isJson(lines) && !lines.get(0).endsWith("}")
                        ? JsonLines.read(file, text).stream()
                                .limit(1)
                                .map(entry -> entry.object().toString())
                                .toList()
                        : lines;
            } catch (InputException e) {
                // The layout that claims the file reports the damage.
                return lines;
            }
        });
    }

    /** A file's lines; none if there is no such file. */
    List<Line> linesIfAny(Path file) {
        return plainOrGzipped(file).map(text::lines).orElse(List.of());
    }

    static Optional<Path> plainOrGzipped(Path file) {
        return Stream.of(file, file.resolveSibling(file.getFileName() + ".gz"))
                .filter(Files::exists)
                .findFirst();
    }

    Collection<Path> files() {
        return relatives.keySet();
    }

    /** The files whose path below the root matches a regular expression, in either letter case, gzipped or not. */
    List<Path> matching(String regex) {
        Pattern pattern = Pattern.compile("(?:" + regex + ")(?:\\.gz)?", Pattern.CASE_INSENSITIVE);
        return relatives.entrySet().stream()
                .filter(file -> pattern.matcher(file.getValue()).matches())
                .map(Map.Entry::getKey)
                .toList();
    }

    List<Path> audio() {
        return audio;
    }

    /** How many folders, from the root down, all the recordings share. They say nothing about any of them. */
    int sharedFolders() {
        return sharedFolders;
    }

    private int countSharedFolders() {
        List<String[]> paths =
                audio.stream().map(file -> relative(file).split("/", -1)).toList();
        int shared = 0;
        while (!paths.isEmpty() && sharesStep(paths, shared)) {
            shared++;
        }
        return shared;
    }

    private static boolean sharesStep(List<String[]> paths, int step) {
        return paths.stream().allMatch(path -> path.length > step + 1)
                && paths.stream().allMatch(path -> path[step].equals(paths.get(0)[step]));
    }

    /** The recordings below the root that have this name before their extension. */
    List<Path> audioNamed(String stem) {
        if (audioByStem == null) {
            audioByStem = (oneFile ? new Folder(root, text) : this)
                    .audio.stream().collect(Collectors.groupingBy(Folder::stem));
        }
        return audioByStem.getOrDefault(stem, List.of());
    }
}
