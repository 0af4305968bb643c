package org.earshot.frontend.process.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Work that is done once, however this process ends: when it is closed, or else by a shutdown hook. No hook runs after
 * {@code kill -9}, so where there is a shell, one waits on a pipe from this process and does the same if that closes.
 */
final class Cleanup implements AutoCloseable {
    private static final String WAIT = "trap '' HUP INT TERM; read -r _ && exit; ";
    private static final Deque<Cleanup> PENDING = new ArrayDeque<>();
    private static boolean exiting;

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(Cleanup::atExit, "earshot-cleanup"));
        } catch (IllegalStateException e) {
            // This is another's hook at work, and closing will have to do.
        }
    }

    private final Runnable work;
    private final Optional<Process> watchdog;
    private boolean done;

    private Cleanup(Runnable work, Optional<Process> watchdog) {
        this.work = work;
        this.watchdog = watchdog;
    }

    /**
     * Arranges for some work.
     *
     * @param script the same work for a shell, which gets the argument as {@code $1}
     */
    static Cleanup of(Runnable work, String script, String argument) {
        synchronized (Cleanup.class) {
            requireRunning();
            Cleanup cleanup = new Cleanup(work, watchdog(script, argument));
            PENDING.push(cleanup);
            return cleanup;
        }
    }

    /** Stops a thread from taking what a killed program left for a result, or from starting another. */
    static synchronized void requireRunning() {
        if (exiting) {
            throw new UncheckedIOException("interrupted", new InterruptedIOException());
        }
    }

    private static Optional<Process> watchdog(String script, String argument) {
        try {
            return Optional.of(new ProcessBuilder("/bin/sh", "-c", WAIT + script, "earshot-cleanup", argument)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** The latest come first, so that a program ends before its folder goes. */
    private static void atExit() {
        List<Cleanup> left;
        synchronized (Cleanup.class) {
            exiting = true;
            left = List.copyOf(PENDING);
        }
        left.forEach(Cleanup::close);
    }

    @Override
    public void close() {
        synchronized (this) {
            if (!done) {
                done = true;
                work.run();
                watchdog.ifPresent(shell -> shell.destroyForcibly().onExit().join());
            }
        }
        synchronized (Cleanup.class) {
            PENDING.remove(this);
        }
    }
}
