package org.earshot.frontend.chain;

import edu.cmu.sphinx.frontend.DataProcessor;
import edu.cmu.sphinx.frontend.FrontEnd;
import edu.cmu.sphinx.util.props.Configurable;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.frontend.stage.FrontEndException;
import org.earshot.frontend.stage.Spelling;
import org.earshot.frontend.stage.Stage;

/** Finds the class that XML names. The thread's context class loader is asked, so that plug-ins are found. */
final class StageClasses {
    private static final List<String> STAGE_FOLDERS = List.of("org/earshot/frontend/", "edu/cmu/sphinx/frontend/");

    private StageClasses() {}

    static Class<? extends Configurable> load(String name) {
        try {
            Class<?> type = Class.forName(name, false, Thread.currentThread().getContextClassLoader());
            if (!Configurable.class.isAssignableFrom(type)) {
                throw new FrontEndException("class " + name + " is not a Sphinx4 component");
            }
            return type.asSubclass(Configurable.class);
        } catch (ClassNotFoundException e) {
            throw new FrontEndException("unknown class '" + name + "'; " + hint(name), e);
        } catch (LinkageError e) {
            throw new FrontEndException("class " + name + " cannot be loaded: " + e, e);
        }
    }

    /** Whether the class is neither ours nor Sphinx4's. */
    static boolean isPlugIn(Class<?> type) {
        String path = type.getName().replace('.', '/');
        return !path.startsWith("edu/cmu/sphinx/") && !path.startsWith(STAGE_FOLDERS.get(0));
    }

    private static String hint(String name) {
        List<String> known = Stream.of(Stage.class, FrontEnd.class)
                .flatMap(neighbour -> processorsBeside(neighbour).stream())
                .toList();
        String simpleName = "." + name.substring(name.lastIndexOf('.') + 1);
        List<String> moved =
                known.stream().filter(other -> other.endsWith(simpleName)).toList();
        return Spelling.hint(name, moved.isEmpty() ? known : moved)
                + " A class of your own must be on the class path (EARSHOT_CLASSPATH, for the earshot command)";
    }

    private static List<String> processorsBeside(Class<?> neighbour) {
        try {
            Path source = Path.of(neighbour
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(source)) {
                return processorsUnder(source);
            }
            try (FileSystem jar = FileSystems.newFileSystem(source)) {
                return processorsUnder(jar.getPath("/"));
            }
        } catch (IOException | URISyntaxException e) {
            return List.of(neighbour.getName());
        }
    }

    private static List<String> processorsUnder(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .filter(path ->
                            path.endsWith(".class") && STAGE_FOLDERS.stream().anyMatch(path::startsWith))
                    .map(path -> path.replace(".class", "").replace('/', '.'))
                    .filter(StageClasses::isProcessor)
                    .toList();
        }
    }

    private static boolean isProcessor(String name) {
        try {
            Class<?> type = Class.forName(name, false, StageClasses.class.getClassLoader());
            return DataProcessor.class.isAssignableFrom(type)
                    && Modifier.isPublic(type.getModifiers())
                    && !Modifier.isAbstract(type.getModifiers());
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }
}
