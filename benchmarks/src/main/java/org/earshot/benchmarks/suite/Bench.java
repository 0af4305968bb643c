package org.earshot.benchmarks.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;

/** A folder to work in, and a stopwatch for whole processes. */
record Bench(Path folder) {
    /** An empty folder of this name. */
    static Bench fresh(String name) throws IOException {
        Bench root = new Bench(Files.createDirectories(Path.of(System.getProperty("earshot.scratch"))));
        root.time("rm -rf " + name);
        return new Bench(Files.createDirectory(root.folder().resolve(name)));
    }

    /** Runs a line of shell, in which {@code earshot} is this checkout's, and returns its wall time in seconds. */
    double time(String line) throws IOException {
        Path log = folder.resolve("last.log");
        ProcessBuilder builder = new ProcessBuilder("sh", "-ec", "earshot() { \"$EARSHOT\" \"$@\"; }; " + line)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("EARSHOT", System.getProperty("earshot.launcher"));
        long start = System.nanoTime();
        if (builder.start().onExit().join().exitValue() != 0) {
            throw new IOException("this failed, as " + log + " shows: " + line);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** The median times of some lines, which take turns. Each starts with no folder named {@code out}. */
    double[] medians(int rounds, String... lines) throws IOException {
        double[][] times = new double[lines.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < lines.length; i++) {
                time("rm -rf out");
                times[i][round] = time(lines[i]);
            }
        }
        return Arrays.stream(times)
                .mapToDouble(each -> StatUtils.percentile(each, 50))
                .toArray();
    }

    /** The first group of the last match in what the last line printed. */
    String found(String regex) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(folder.resolve("last.log")))
                .results()
                .reduce((first, second) -> second)
                .orElseThrow(() -> new IOException("no " + regex + " in " + folder.resolve("last.log")))
                .group(1);
    }
}
