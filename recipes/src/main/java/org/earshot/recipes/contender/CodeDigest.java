package org.earshot.recipes.contender;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.apiguardian.api.API;
import org.earshot.corpora.link.Digests;
import org.earshot.corpora.text.InputException;
import org.earshot.frontend.file.FileNames;

/** Tells one build of some code from another, which a version number alone does not. */
@API(status = API.Status.INTERNAL)
public final class CodeDigest {
    private static final Map<Path, String> KNOWN = new ConcurrentHashMap<>();

    private CodeDigest() {}

    /** The digest of the content of the jar or folder that a class came from. */
    public static String of(Class<?> type) {
        try {
            Path source = Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
            return type.getName().startsWith("org.earshot.")
                    ? KNOWN.computeIfAbsent(source, CodeDigest::of)
                    : of(source);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A jar's own bytes hold the time it was built, so its entries' names and checksums stand for it. */
    public static String of(Path source) {
        try {
            if (Files.isDirectory(source)) {
                return Digests.ofFolder(source);
            }
            if (!FileNames.extension(source).equals("jar")) {
                return Digests.ofFile(source);
            }
            try (ZipFile jar = new ZipFile(source.toFile())) {
                return Digests.of(jar.stream()
                        .filter(entry -> !entry.getName().startsWith("META-INF/"))
                        .map(entry -> entry.getName() + " " + entry.getSize() + " " + entry.getCrc())
                        .sorted()
                        .collect(Collectors.joining("\n")));
            }
        } catch (IOException e) {
            throw InputException.unreadable(source, e);
        }
    }
}
