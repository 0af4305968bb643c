package org.earshot.recipes.cli;

import java.util.List;
import java.util.Map;
import org.earshot.corpora.link.LinkCache;
import org.earshot.corpora.text.InputException;
import org.earshot.recipes.run.Workers;
import org.earshot.recipes.terminal.Terminal;

/** What every subcommand starts from: its streams, its threads and its plug-ins. */
abstract class Subcommand {
    /** One call of the program. */
    record Call(List<String> arguments, Map<String, String> environment, Terminal terminal) {
        LinkCache cache() {
            return LinkCache.of(environment, terminal::note);
        }
    }

    /** Does the work and returns the exit status. */
    abstract int run(Call call);

    /** The threads that parallel streams may use; 0 for a command that has none. */
    int threads() {
        return 0;
    }

    /** Writes the whole list of problems, if the user asked for that. */
    void keep(List<String> problems) {}

    final int start(List<String> arguments, Map<String, String> environment, Terminal terminal) {
        Call call = new Call(arguments, environment, terminal);
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        ClassLoader plugIns = PlugIns.loader(environment.getOrDefault(PlugIns.VARIABLE, ""));
        Thread.currentThread().setContextClassLoader(plugIns);
        try {
            return threads() == 0 ? run(call) : Workers.call(threads(), () -> run(call));
        } catch (InputException e) {
            keep(e.problems());
            throw e;
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }
}
