package org.earshot.recipes.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.earshot.corpora.link.LinkCache;
import org.earshot.corpora.text.InputException;
import org.earshot.recipes.run.Workers;
import org.earshot.recipes.terminal.Terminal;
import picocli.CommandLine;

/** What every subcommand starts from: its streams, its files, its threads and its plug-ins. */
abstract class Subcommand {
    /**
     * One call of the program.
     *
     * @param problems all that were met, of which only some are printed
     */
    record Call(
            List<String> arguments,
            Map<String, String> environment,
            Terminal terminal,
            OutputGuard files,
            List<String> problems) {
        LinkCache cache() {
            return LinkCache.of(environment, terminal::note);
        }
    }

    /** What a command does once its files have been checked. */
    interface Work {
        /** Returns the exit status. */
        int run();
    }

    /** Finds all the inputs and declares all the outputs, and writes nothing. */
    abstract Work prepare(Call call);

    /** The threads that parallel streams may use; 0 for a command that has none. */
    int threads() {
        return 0;
    }

    final int start(
            CommandLine.ParseResult options,
            List<String> arguments,
            Map<String, String> environment,
            Terminal terminal) {
        Call call = new Call(arguments, environment, terminal, new OutputGuard(options), new ArrayList<>());
        Optional<Path> problemList = Optional.ofNullable(options.matchedOptionValue("--problems", null));
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread()
                .setContextClassLoader(
                        PlugIns.loader(environment.getOrDefault(PlugIns.VARIABLE, ""), call.files()::reads));
        try {
            int status = threads() == 0 ? guarded(call) : Workers.call(threads(), () -> guarded(call));
            problemList.ifPresent(file -> call.files().write(file, lines(call.problems())));
            return status;
        } catch (InputException e) {
            call.problems().addAll(e.problems());
            problemList.ifPresent(file -> listProblems(file, e, call));
            throw e;
        } finally {
            call.files().warnings().forEach(terminal::warn);
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private int guarded(Call call) {
        Work work = prepare(call);
        call.files().check();
        return work.run();
    }

    private static void listProblems(Path file, InputException failure, Call call) {
        try {
            call.files().writeAfterFailure(file, lines(call.problems()));
        } catch (InputException refusal) {
            if (!Objects.equals(refusal.getMessage(), failure.getMessage())) {
                call.terminal().error(String.valueOf(refusal.getMessage()));
            }
        }
    }

    private static String lines(List<String> problems) {
        return problems.stream().map(problem -> problem + "\n").collect(Collectors.joining());
    }
}
