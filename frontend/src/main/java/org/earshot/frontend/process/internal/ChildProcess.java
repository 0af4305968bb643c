package org.earshot.frontend.process.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apiguardian.api.API;

/**
 * Another program, which ends with all that it started when this is closed or this process ends. A child whose parent
 * has gone is no longer a descendant. So descendants are noted while it runs, and on Linux they are also found by a
 * variable that they inherit, or by the log that they write to.
 */
@API(status = API.Status.INTERNAL)
public final class ChildProcess implements AutoCloseable {
    private static final long POLL_MILLIS = 250;

    /** How long a program has to end by itself, as a container's client needs in order to stop its container. */
    private static final long GRACE_MILLIS = 2000;

    /** A child may be started while its parent is being ended. */
    private static final int MOST_ROUNDS = 5;

    private static final String KILL_MARKED =
            "for file in $(grep -ls \"$1\" /proc/[0-9]*/environ); do file=${file#/proc/}; kill -9 \"${file%/*}\"; done";

    private final String mark = "EARSHOT_CHILD_" + UUID.randomUUID().toString().replace("-", "");
    private final Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();
    private final Path log;
    private final Cleanup cleanup;
    private final Process process;

    /** Starts a program with no input, and with all of its output going to a log. */
    public ChildProcess(List<String> command, Path folder, Path log) throws IOException {
        this.log = log.toFile().getCanonicalFile().toPath();
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put(mark, "1");
        cleanup = Cleanup.of(this::endAll, KILL_MARKED, mark);
        try {
            synchronized (cleanup) {
                Cleanup.requireRunning();
                process = builder.start();
                family.add(process.toHandle());
            }
            process.getOutputStream().close();
        } catch (IOException e) {
            cleanup.close();
            throw e;
        }
    }

    /** Its exit status; none if it is still running after this time. */
    public OptionalInt await(double seconds) throws InterruptedException {
        long deadline = System.nanoTime() + Math.round(1e9 * seconds);
        while (!process.waitFor(
                Math.min(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS), deadline - System.nanoTime()),
                TimeUnit.NANOSECONDS)) {
            if (System.nanoTime() - deadline >= 0) {
                return OptionalInt.empty();
            }
            family.removeIf(member -> !member.isAlive());
            process.descendants().forEach(family::add);
        }
        Cleanup.requireRunning();
        return OptionalInt.of(process.exitValue());
    }

    private void endAll() {
        List<ProcessHandle> left = survivors();
        for (int round = 0; round < MOST_ROUNDS && !left.isEmpty(); round++) {
            left.forEach(round == 0 ? ProcessHandle::destroy : ProcessHandle::destroyForcibly);
            long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(GRACE_MILLIS);
            while (left.stream().anyMatch(ChildProcess::isRunning) && System.nanoTime() - deadline < 0) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
            }
            left = survivors();
        }
    }

    private List<ProcessHandle> survivors() {
        if (Files.isDirectory(Path.of("/proc/self"))) {
            ProcessHandle.allProcesses()
                    .filter(other -> !other.equals(ProcessHandle.current()) && isMarked(other))
                    .forEach(family::add);
        }
        List.copyOf(family).stream()
                .filter(ProcessHandle::isAlive)
                .flatMap(ProcessHandle::descendants)
                .forEach(family::add);
        return family.stream().filter(ChildProcess::isRunning).toList();
    }

    private boolean isMarked(ProcessHandle other) {
        try {
            return describe(other, "environ").contains(mark)
                    || Files.readSymbolicLink(Path.of("/proc/" + other.pid() + "/fd/2"))
                            .equals(log);
        } catch (IOException e) {
            return false;
        }
    }

    /** Java takes a zombie to be alive, and in a container there may be nothing to reap it. */
    private static boolean isRunning(ProcessHandle member) {
        return member.isAlive() && !describe(member, "stat").matches("(?s).*\\) Z [^)]*");
    }

    /** A file of Linux's about a process; empty if it is not to be had. */
    private static String describe(ProcessHandle other, String file) {
        try {
            return new String(Files.readAllBytes(Path.of("/proc/" + other.pid(), file)), ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }

    @Override
    public void close() {
        cleanup.close();
    }
}
