package org.earshot.frontend.file;

import java.nio.file.Path;
import java.util.Locale;
import org.apiguardian.api.API;

/** The two halves of a file's name. */
@API(status = API.Status.INTERNAL)
public final class FileNames {
    private FileNames() {}

    /** The name without its folder and its last extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    /** What follows the last dot, in lower case; empty if there is none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }
}
