package org.earshot.corpora.text;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Paths as people write them inside files. */
@API(status = API.Status.INTERNAL)
public final class UserPaths {
    private UserPaths() {}

    /** The folder that a file's relative paths start from. */
    public static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of(""));
    }

    /**
     * A written path, from a folder. Backslashes separate folders, {@code ~/} is the home folder, and an accent matches
     * whether the file system composes it or not.
     */
    public static Path resolve(Path folder, String written) {
        String slashed = written.replace('\\', '/');
        String expanded = slashed.startsWith("~/") ? System.getProperty("user.home") + slashed.substring(1) : slashed;
        try {
            if (expanded.chars().allMatch(character -> character < 128)) {
                return folder.resolve(expanded);
            }
            return Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
                    .map(form -> folder.resolve(Normalizer.normalize(expanded, form)))
                    .filter(Files::exists)
                    .findFirst()
                    .orElse(folder.resolve(expanded));
        } catch (InvalidPathException e) {
            throw new InputException("'" + written + "' cannot be a path here: " + e.getReason(), e);
        }
    }
}
