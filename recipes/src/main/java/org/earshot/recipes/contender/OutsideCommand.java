package org.earshot.recipes.contender;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.frontend.process.internal.ChildProcess;
import org.earshot.recipes.program.internal.ProgramHistory;
import org.earshot.recipes.program.internal.Programs;
import org.earshot.recipes.recipe.internal.CommandReader;
import org.earshot.recipes.text.internal.Labels;
import org.earshot.recipes.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * A program that is given a folder of WAV files and fills another. No shell reads its arguments.
 *
 * @param arguments {@code {in}} and {@code {out}} stand for the folders, which are otherwise added at the end
 * @param folder where it runs
 * @param history what is known of the files that it depends on
 */
@API(status = API.Status.INTERNAL)
public record OutsideCommand(List<String> arguments, Path folder, double timeoutSeconds, ProgramHistory history) {
    /** The longest time-out, which is as good as none. */
    public static final int LONGEST_SECONDS = 10_000_000;

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
    private static final int LINES_QUOTED = 8;
    private static final int BYTES_QUOTED = 2000;

    /** A command of which no run folder knows anything. */
    public OutsideCommand(List<String> arguments, Path folder, double timeoutSeconds) {
        this(arguments, folder, timeoutSeconds, new ProgramHistory(arguments, folder));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OutsideCommand command
                && command.arguments.equals(arguments)
                && command.folder.equals(folder)
                && command.timeoutSeconds == timeoutSeconds;
    }

    @Override
    public int hashCode() {
        return Objects.hash(arguments, folder, timeoutSeconds);
    }

    /**
     * Reads a list of arguments, which runs beside the file that holds it.
     *
     * @deprecated Commands are read with the recipe that names them.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public static OutsideCommand read(YamlNode arguments, YamlNode timeoutSeconds) {
        return new CommandReader(TextDecoder.automatic(), new Programs()).read(arguments, timeoutSeconds);
    }

    /** Whether an argument holds this name in braces. */
    public boolean names(String placeholder) {
        return arguments.stream().anyMatch(argument -> argument.contains("{" + placeholder + "}"));
    }

    /**
     * Runs it to its end, with its messages going to a log. A name in braces stands for the path of that name.
     *
     * @param usual paths that are added at the end, in order, if it names none of them
     * @param others paths that it gets only by naming them
     */
    public void run(Map<String, Path> usual, Map<String, Path> others, Path log) {
        Map<String, Path> paths = new HashMap<>(others);
        paths.putAll(usual);
        List<String> command = arguments.stream()
                .map(argument -> PLACEHOLDER
                        .matcher(argument)
                        .replaceAll(name ->
                                Matcher.quoteReplacement(Objects.toString(paths.get(name.group(1)), name.group()))))
                .collect(Collectors.toCollection(ArrayList::new));
        if (usual.keySet().stream().noneMatch(this::names)) {
            usual.values().forEach(path -> command.add(path.toString()));
        }
        if (command.get(0).contains("/")) {
            command.set(0, folder.resolve(command.get(0)).toString());
        }
        history.watch(() -> runToEnd(command, log));
    }

    private void runToEnd(List<String> command, Path log) {
        try (ChildProcess program = new ChildProcess(command, folder, log)) {
            int status = program.await(timeoutSeconds)
                    .orElseThrow(() -> failure("timed out after " + Labels.of(timeoutSeconds) + " s", log));
            if (status != 0) {
                throw failure("failed with status " + status, log);
            }
        } catch (IOException e) {
            throw failure(
                    "could not be started: "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
                    log);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failure("was interrupted", log);
        }
    }

    /** The error for a file of a batch that got no answer, or one that cannot be read. */
    public InputException unusable(String name, String id, RuntimeException cause, Path log) {
        return failure("gave no usable result for " + name + ".wav (" + id + "): " + cause.getMessage(), log);
    }

    /** An error that ends with the program's own last words. */
    private InputException failure(String what, Path log) {
        List<String> lines;
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(Math.max(0, Files.size(log) - BYTES_QUOTED));
            lines = new String(in.readNBytes(BYTES_QUOTED), UTF_8)
                    .strip()
                    .lines()
                    .toList();
        } catch (IOException e) {
            lines = List.of();
        }
        return new InputException("the command " + arguments + " " + what
                + (lines.isEmpty()
                        ? ""
                        : "; it said:\n  "
                                + String.join(
                                        "\n  ",
                                        lines.subList(Math.max(0, lines.size() - LINES_QUOTED), lines.size()))));
    }

    /** Text that changes with the arguments, the program that they start, and any file or folder that they name. */
    public String fingerprint() {
        return arguments + " " + history.fingerprint();
    }
}
