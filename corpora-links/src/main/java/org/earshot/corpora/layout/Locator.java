package org.earshot.corpora.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.earshot.corpora.text.UserPaths;

/** Finds the recordings that lists name. */
final class Locator {
    private static final int FOLDERS_TRIED = 4;
    private static final Pattern ABSOLUTE = Pattern.compile("(/|[A-Za-z]:/|[$~{]).*");

    private final Folder folder;
    private final BiConsumer<String, String> warnings;

    /** @param warnings takes a kind of warning, and its text */
    Locator(Folder folder, BiConsumer<String, String> warnings) {
        this.folder = folder;
        this.warnings = warnings;
    }

    /**
     * The file that a list names, or where it should have been. A relative path starts beside the list. Failing that,
     * it may start in a folder above, since Kaldi and HTK take paths from where their scripts run, or in Common Voice's
     * {@code clips} or {@code audios}.
     */
    Path locate(Path list, String written) {
        String path = written.replaceAll("^\"(.*)\"$", "$1");
        Path beside = UserPaths.folderOf(list.toAbsolutePath());
        return Stream.concat(
                        Stream.iterate(beside, Objects::nonNull, Path::getParent)
                                .limit(FOLDERS_TRIED),
                        Stream.of(beside.resolve("clips"), beside.resolve("audios")))
                .map(start -> UserPaths.resolve(start, path))
                .filter(Files::isRegularFile)
                .findFirst()
                .or(() -> byItsEnd(list, path))
                .orElseGet(() -> UserPaths.resolve(beside, path))
                .normalize();
    }

    /**
     * The only recording that a path can mean if it lacks its first folders or its extension, or was written on another
     * machine. A mere namesake in another folder will not do.
     */
    private Optional<Path> byItsEnd(Path list, String written) {
        String slashed = Normalizer.normalize(written.replace('\\', '/'), Normalizer.Form.NFC);
        boolean hasEnding = Folder.isAudio(slashed);
        String name = slashed.substring(slashed.lastIndexOf('/') + 1);
        String wanted = "/" + slashed.replaceFirst("^\\./", "");
        List<Path> found = folder.audioNamed(hasEnding ? Folder.withoutExtension(name) : name).stream()
                .filter(file -> {
                    String here =
                            "/" + (hasEnding ? folder.relative(file) : Folder.withoutExtension(folder.relative(file)));
                    return ABSOLUTE.matcher(slashed).matches() ? wanted.endsWith(here) : here.endsWith(wanted);
                })
                .limit(2)
                .toList();
        if (found.size() != 1) {
            return Optional.empty();
        }
        warnings.accept(
                "located",
                list + ": paths that lead nowhere were matched by their ends, as '" + written + "' to "
                        + folder.relative(found.get(0)));
        return Optional.of(found.get(0).toAbsolutePath());
    }
}
