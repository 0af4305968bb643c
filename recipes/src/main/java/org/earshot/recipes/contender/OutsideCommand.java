package org.earshot.recipes.contender;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.corpora.text.InputException;
import org.earshot.recipes.yaml.YamlNode;

/**
 * A program that is given a folder of WAV files and fills another. No shell reads its arguments.
 *
 * @param arguments {@code {in}} and {@code {out}} stand for the folders, which are otherwise added at the end
 * @param folder where it runs
 */
public record OutsideCommand(List<String> arguments, Path folder, double timeoutSeconds) {
    private static final int LINES_QUOTED = 8;
    private static final int BYTES_QUOTED = 2000;

    /** Runs it to its end, with its messages going to a log. */
    void run(Path in, Path out, Path log) {
        boolean placed =
                arguments.stream().anyMatch(argument -> argument.contains("{in}") || argument.contains("{out}"));
        List<String> command = Stream.concat(arguments.stream(), placed ? Stream.empty() : Stream.of("{in}", "{out}"))
                .map(argument -> argument.replace("{in}", in.toString()).replace("{out}", out.toString()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (command.get(0).contains("/")) {
            command.set(0, folder.resolve(command.get(0)).toString());
        }
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            process.getOutputStream().close();
        } catch (IOException e) {
            throw failure(
                    "could not be started: "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
                    log);
        }
        await(process, log);
    }

    private void await(Process process, Path log) {
        try {
            if (!process.waitFor(Math.round(1000 * timeoutSeconds), TimeUnit.MILLISECONDS)) {
                throw failure("timed out after " + YamlNode.spell(timeoutSeconds) + " s", log);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failure("was interrupted", log);
        } finally {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
        if (process.exitValue() != 0) {
            throw failure("failed with status " + process.exitValue(), log);
        }
    }

    /** An error that ends with the program's own last words. */
    InputException failure(String what, Path log) {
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

    /** Text that changes with the arguments, and with any file that they name. */
    String fingerprint() {
        return arguments + " "
                + arguments.stream()
                        .map(argument -> new File(argument).isAbsolute()
                                ? new File(argument)
                                : new File(folder.toString() + File.separator + argument))
                        .filter(File::isFile)
                        .map(file -> CodeDigest.of(file.toPath()))
                        .toList();
    }
}
