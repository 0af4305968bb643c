package org.earshot.recipes.cli;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.earshot.corpora.text.InputException;
import org.earshot.frontend.file.FileErrors;
import org.earshot.frontend.file.FileNames;

/** The jars and folders in which users keep their own processors. */
final class PlugIns {
    static final String VARIABLE = "EARSHOT_CLASSPATH";

    private PlugIns() {}

    /** A loader for a class path written as Java's own is, in which {@code FOLDER/*} means the folder's jars. */
    static ClassLoader loader(String classPath, Consumer<Path> inputs) {
        List<URL> urls = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            Path path = Path.of(entry.replaceFirst("\\*$", ""));
            try {
                if (entry.endsWith("*")) {
                    try (Stream<Path> files = Files.list(path)) {
                        for (Path jar : files.filter(
                                        file -> FileNames.extension(file).equals("jar"))
                                .sorted()
                                .toList()) {
                            inputs.accept(jar);
                            urls.add(jar.toUri().toURL());
                        }
                    }
                } else if (!entry.isEmpty()) {
                    inputs.accept(path);
                    urls.add(path.toRealPath().toUri().toURL());
                }
            } catch (IOException e) {
                throw new InputException(VARIABLE + ": " + path + ": " + FileErrors.describe(e), e);
            }
        }
        ClassLoader own = PlugIns.class.getClassLoader();
        return urls.isEmpty() ? own : new URLClassLoader(urls.toArray(URL[]::new), own);
    }
}
