package org.earshot.recipes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.UserPaths;
import org.earshot.frontend.file.AtomicFile;
import org.earshot.frontend.file.internal.OutputFolder;
import picocli.CommandLine;

/**
 * The files that one call reads and writes. It refuses an output that is an input, and all that a command writes goes
 * through it.
 */
final class OutputGuard {
    /** @param folder which it shares with the option's other files; empty if the option names the file itself */
    private record Output(String option, Optional<Path> folder) {}

    private final Set<Path> inputs = ConcurrentHashMap.newKeySet();
    private final List<Path> perhapsInputs = new ArrayList<>();
    private final Map<Path, Output> outputs = new LinkedHashMap<>();
    private final Map<Path, String> outputTrees = new LinkedHashMap<>();
    private final Map<Path, OutputFolder> folders = new ConcurrentSkipListMap<>();
    private final boolean force;
    private volatile boolean checked;
    private List<Path> realInputs = List.of();

    /** Starts with the paths that the options hold. An option that may be a name is declared by what resolves it. */
    OutputGuard(CommandLine.ParseResult call) {
        force = call.hasMatchedOption("--force");
        for (CommandLine.Model.ArgSpec option : new LinkedHashSet<>(call.matchedArgs())) {
            Object value = option.getValue();
            for (Object one : value instanceof List<?> list ? list : List.of(value)) {
                if (one instanceof Path path && isOutput(option)) {
                    writes(((CommandLine.Model.OptionSpec) option).longestName(), path);
                } else if (one instanceof Path path) {
                    reads(path);
                } else if (one instanceof String text && new File(text).exists()) {
                    perhapsInputs.add(Path.of(text));
                }
            }
        }
    }

    static boolean isOutput(CommandLine.Model.ArgSpec option) {
        return option.userObject() instanceof Field field && field.isAnnotationPresent(Writes.class);
    }

    /** Declares an input. A folder stands only for itself, so the files that are read in it are declared too. */
    void reads(Path file) {
        if (!checked) {
            inputs.add(file);
        }
    }

    /** Declares a file, or all the files below a folder. */
    void readsTree(Path top) {
        reads(top);
        if (!Files.isSymbolicLink(top)) {
            Stream.ofNullable(top.toFile().listFiles())
                    .flatMap(Stream::of)
                    .map(File::toPath)
                    .forEach(this::readsTree);
        }
    }

    void writes(String option, Path file) {
        declare(file, new Output(option, Optional.empty()));
    }

    /** Declares some of the many files that an option puts in a folder. */
    void writes(String option, Path folder, Collection<Path> files) {
        files.forEach(file -> declare(file, new Output(option, Optional.of(folder))));
    }

    /** Declares a file, or a folder with all below it, that the command has other means to write. */
    void writesTree(String option, Path top) {
        outputTrees.put(top, option);
    }

    private void declare(Path file, Output output) {
        outputs.merge(file, output, (first, second) -> {
            if (!first.option().equals(second.option()) && !AtomicFile.isStream(file)) {
                throw bothWrite(first.option(), second.option(), file);
            }
            return second;
        });
    }

    /**
     * Ends the declarations.
     *
     * @throws InputException if an output is an input, by any path or link, or two options write one file
     */
    void check() {
        requireDistinct();
        checked = true;
    }

    private void requireDistinct() {
        Map<Object, Path> present = new HashMap<>();
        // A path through a folder that is yet to be made, as in new/../list.csv, leads somewhere once it is.
        outputs.keySet()
                .forEach(file ->
                        identity(file).or(() -> identity(file.normalize())).ifPresent(key -> present.put(key, file)));
        if (!present.isEmpty()) {
            inputs.stream()
                    .sorted()
                    .forEach(input -> identity(input).map(present::get).ifPresent(output -> {
                        throw overwrites(declared(output).option(), output, input);
                    }));
        }
        outputTrees.forEach((top, option) -> {
            Path place = placeOf(top);
            if (Files.exists(top)) {
                realInputs().stream()
                        .filter(input -> input.startsWith(place))
                        .findFirst()
                        .ifPresent(input -> {
                            throw overwrites(option, input, input);
                        });
            }
        });
        outputs.forEach((file, output) -> {
            if (output.folder().isEmpty() && !AtomicFile.isStream(file)) {
                requireAlone(file, output.option());
            }
        });
    }

    private void requireAlone(Path file, String option) {
        Path place = placeOf(file);
        Stream.concat(
                        outputs.entrySet().stream()
                                .filter(other -> Objects.equals(other.getKey().getFileName(), file.getFileName()))
                                .map(other -> Map.entry(
                                        other.getKey(), other.getValue().option())),
                        outputTrees.entrySet().stream())
                .filter(other -> !other.getValue().equals(option) && place.startsWith(placeOf(other.getKey())))
                .findFirst()
                .ifPresent(other -> {
                    throw bothWrite(option, other.getValue(), file);
                });
    }

    private List<Path> realInputs() {
        if (realInputs.size() != inputs.size()) {
            realInputs = inputs.stream().map(OutputGuard::placeOf).sorted().toList();
        }
        return realInputs;
    }

    /** Writes a declared file. One that lies in an input's folder may be the user's own, so it is never destroyed. */
    void write(Path file, AtomicFile.Content content) {
        if (!checked) {
            throw new IllegalStateException(file + " is written before the inputs are known");
        }
        Optional<Path> folder = declared(file)
                .folder()
                .or(() -> Optional.of(UserPaths.folderOf(file)).filter(beside -> isInInputFolder(file)));
        if (folder.isPresent()) {
            folder(folder.get()).write(file, content);
        } else {
            AtomicFile.write(file, content);
        }
    }

    void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(UTF_8)));
    }

    /** Writes for a command that may have failed before all of its inputs were known. */
    void writeAfterFailure(Path file, String text) {
        if (!checked) {
            inputs.addAll(perhapsInputs);
            check();
            Path beside = UserPaths.folderOf(file);
            if (file.toFile().length() > 0 && !folder(beside).made(file)) {
                if (isInInputFolder(file)) {
                    throw new InputException(
                            declared(file).option() + " would overwrite " + file + ", which may be an input");
                }
                writes(declared(file).option(), beside, List.of(file));
            }
        }
        write(file, text);
    }

    OutputFolder folder(Path root) {
        return folders.computeIfAbsent(root, first -> new OutputFolder(root, force));
    }

    /** What the user should know of the files that were in the way. */
    List<String> warnings() {
        return folders.values().stream()
                .flatMap(folder -> folder.warning().stream())
                .toList();
    }

    private Output declared(Path file) {
        return Objects.requireNonNull(outputs.get(file), () -> file + " was not declared as an output");
    }

    private boolean isInInputFolder(Path file) {
        Path place = placeOf(file);
        return inputs.stream()
                .filter(Files::isDirectory)
                .map(OutputGuard::placeOf)
                .anyMatch(place::startsWith);
    }

    /** The same for every path and link to one file; nothing for a folder, a device or what is not there. */
    private static Optional<Object> identity(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return facts.isRegularFile()
                    ? Optional.of(facts.fileKey() != null ? facts.fileKey() : file.toRealPath())
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** The path without links, as far as it exists. */
    static Path placeOf(Path file) {
        Path absolute = file.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : placeOf(parent).resolve(absolute.getFileName()).normalize();
        }
    }

    private static InputException overwrites(String option, Path output, Path input) {
        boolean sameName = output.toAbsolutePath()
                .normalize()
                .equals(input.toAbsolutePath().normalize());
        return new InputException(option + " would overwrite " + output + ", which is "
                + (sameName ? "an input" : "the input " + input) + "; choose another " + option);
    }

    private static InputException bothWrite(String first, String second, Path file) {
        return new InputException(first + " and " + second + " would both write " + file);
    }
}
