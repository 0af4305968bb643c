package org.earshot.recipes.program.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.earshot.corpora.text.UserPaths;
import org.earshot.recipes.yaml.Wildcards;

/**
 * Finds the programs, files and folders that a command names. Every program has its own syntax, as in {@code
 * --model=FILE}, {@code -mFILE}, {@code a.jar:lib/*} or a line of shell. So every stretch of an argument between two
 * marks of punctuation is tried as a path. One too many only costs a repeated run.
 */
final class NamedPaths {
    private static final Pattern MARK = Pattern.compile("[\\s=,:;@'\"`()\\[\\]{}<>|&]");
    private static final Pattern SHORT_OPTION = Pattern.compile("-[A-Za-z][^-].*");
    private static final Pattern VARIABLE = Pattern.compile("\\$(\\w+)|\\$\\{(\\w+)}");
    private static final Pattern PLACEHOLDER =
            Pattern.compile("\\{(in|out|model|data|grammar|dictionary)}[^\\s,:;'\"]*");
    private static final Pattern INTERPRETER = Pattern.compile("#!(.*)");

    /** A path may itself hold this many spaces or other marks. */
    private static final int MOST_MARKS = 8;

    private static final int FIRST_LINE_BYTES = 256;

    private final List<String> arguments;
    private final Path folder;

    NamedPaths(List<String> arguments, Path folder) {
        this.arguments = arguments;
        this.folder = folder;
    }

    /** All that exist now, relative to the command's folder if they were named so. */
    NavigableSet<Path> all() {
        NavigableSet<Path> found = new TreeSet<>();
        candidates().forEach(text -> {
            matching(text).forEach(found::add);
            onSearchPath(text).ifPresent(found::add);
        });
        found.removeIf(path -> path.isAbsolute() && path.getNameCount() == 0);
        return found;
    }

    /** The files that are an argument by themselves, in order. */
    List<Path> wholeArguments() {
        return arguments.stream()
                .flatMap(argument -> path(argument).stream())
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .toList();
    }

    /** Where the programs are found that it names without a folder, such as the one that {@code env} starts. */
    Stream<Path> searchedPrograms() {
        return candidates().flatMap(text -> onSearchPath(text).stream());
    }

    private Stream<String> candidates() {
        return Stream.concat(arguments.stream(), interpreter().stream())
                .flatMap(argument -> Stream.of(argument, expanded(argument)))
                .flatMap(NamedPaths::stretches)
                .distinct();
    }

    /** What the program's first line says should run it. */
    private Optional<String> interpreter() {
        return onSearchPath(arguments.get(0))
                .or(() -> path(arguments.get(0)))
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .flatMap(program -> {
                    try (InputStream in = Files.newInputStream(program)) {
                        Matcher line = INTERPRETER.matcher(new String(in.readNBytes(FIRST_LINE_BYTES), UTF_8));
                        return line.lookingAt() ? Optional.of(line.group(1)) : Optional.empty();
                    } catch (IOException e) {
                        return Optional.empty();
                    }
                });
    }

    private static String expanded(String argument) {
        return VARIABLE.matcher(argument)
                .replaceAll(name -> Matcher.quoteReplacement(System.getenv()
                        .getOrDefault(Objects.requireNonNullElse(name.group(1), name.group(2)), name.group())));
    }

    private static Stream<String> stretches(String argument) {
        String text = PLACEHOLDER.matcher(argument).replaceAll("{}");
        List<Integer> marks = new ArrayList<>(List.of(-1));
        MARK.matcher(text).results().forEach(mark -> marks.add(mark.start()));
        marks.add(text.length());
        List<String> stretches = new ArrayList<>(List.of(text));
        for (int first = 0; first < marks.size(); first++) {
            for (int last = first + 1; last < Math.min(marks.size(), first + MOST_MARKS + 2); last++) {
                stretches.add(text.substring(marks.get(first) + 1, marks.get(last)));
            }
        }
        return stretches.stream()
                .flatMap(one -> SHORT_OPTION.matcher(one).matches() ? Stream.of(one, one.substring(2)) : Stream.of(one))
                .filter(one -> !one.isBlank());
    }

    /** A star may stand in a path's last name, but a star alone is more likely arithmetic. */
    private Stream<Path> matching(String text) {
        return path(text).stream().flatMap(path -> {
            String name = String.valueOf(path.getFileName());
            if (!name.contains("*") || text.equals("*") || (path.isAbsolute() && path.getNameCount() == 1)) {
                return Files.exists(folder.resolve(path)) ? Stream.of(path) : Stream.empty();
            }
            return Stream.ofNullable(
                            folder.resolve(UserPaths.folderOf(path)).toFile().list())
                    .flatMap(Stream::of)
                    .filter(file -> Wildcards.matches(name, file))
                    .map(path::resolveSibling);
        });
    }

    private Optional<Path> onSearchPath(String name) {
        if (!name.matches("[\\w.+-]+")) {
            return Optional.empty();
        }
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .flatMap(entry -> Stream.of("", ".exe")
                        .flatMap(ending -> path((entry.isEmpty() ? "." : entry) + "/" + name + ending).stream()))
                .filter(program ->
                        Files.isRegularFile(folder.resolve(program)) && Files.isExecutable(folder.resolve(program)))
                .findFirst();
    }

    private static Optional<Path> path(String text) {
        try {
            return Optional.of(
                    Path.of(text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
