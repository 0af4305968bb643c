package org.earshot.recipes.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Set;
import org.earshot.corpora.link.FetchException;
import org.earshot.corpora.text.InputException;
import org.earshot.frontend.audio.AudioException;
import org.earshot.frontend.stage.FrontEndException;
import org.earshot.frontend.stage.Spelling;
import org.earshot.recipes.run.Workers;
import org.earshot.recipes.terminal.Terminal;
import picocli.CommandLine;

/** Turns whatever went wrong into a message and an exit status. */
final class Failures {
    private Failures() {}

    static int report(Throwable failure, Terminal terminal, boolean debug) {
        if (debug) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            terminal.note(trace.toString());
        }
        if (failure instanceof CommandLine.ParameterException wrongCall) {
            terminal.error(describe(wrongCall));
            return Main.BAD_INPUT;
        }
        Throwable cause = Workers.original(failure);
        if (isBadInput(cause) || cause instanceof FetchException || cause instanceof UncheckedIOException) {
            terminal.error(String.valueOf(cause.getMessage()));
            return isBadInput(cause) ? Main.BAD_INPUT : Main.FAILED;
        }
        terminal.error(
                cause instanceof OutOfMemoryError
                        ? "out of memory; give Java more, as with EARSHOT_JAVA_OPTS=-Xmx8g"
                        : "internal error: " + cause + "; set EARSHOT_DEBUG=1 to see where");
        return Main.FAILED;
    }

    static boolean isBadInput(Throwable failure) {
        return failure instanceof InputException
                || failure instanceof AudioException
                || failure instanceof FrontEndException
                || failure instanceof InvalidPathException;
    }

    private static String describe(CommandLine.ParameterException wrongCall) {
        CommandLine.Model.CommandSpec command = wrongCall.getCommandLine().getCommandSpec();
        String help = " (see " + command.qualifiedName() + " --help)";
        if (wrongCall instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            Set<String> known = word.startsWith("-")
                    ? command.optionsMap().keySet()
                    : command.subcommands().keySet();
            return "unexpected '" + word + "'" + (known.isEmpty() ? "" : "; " + Spelling.hint(word, known)) + help;
        }
        return wrongCall.getMessage() + help;
    }
}
