package org.earshot.recipes.cli;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import org.earshot.corpora.link.LinkCache;
import org.earshot.corpora.text.InputException;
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
            return threads() == 0 ? run(call) : runInPool(call, plugIns);
        } catch (InputException e) {
            keep(e.problems());
            throw e;
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private int runInPool(Call call, ClassLoader plugIns) {
        ForkJoinPool pool = new ForkJoinPool(
                threads(),
                owner -> {
                    ForkJoinWorkerThread worker = ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(owner);
                    worker.setContextClassLoader(plugIns);
                    return worker;
                },
                null,
                false);
        try {
            // A plain future, because a thread that waits on a fork-join task may run it itself, outside the pool.
            return CompletableFuture.supplyAsync(() -> run(call), pool).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }
}
