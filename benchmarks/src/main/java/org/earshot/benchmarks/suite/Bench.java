package org.earshot.benchmarks.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** A folder to work in, and a stopwatch for whole processes. */
record Bench(Path folder) {
    /** An empty folder of this name. */
    static Bench fresh(String name) throws IOException {
        Bench root = new Bench(Files.createDirectories(Path.of(System.getProperty("earshot.scratch"))));
        root.time("rm -rf " + name);
        return new Bench(Files.createDirectory(root.folder().resolve(name)));
    }

    /** Seconds by the wall clock, and of processor time on all cores. */
    record Cost(double wall, double cpu) {}

    /** Runs a line of shell, in which {@code earshot} is this checkout's, and returns its wall time in seconds. */
    double time(String line) throws IOException {
        return cost(line).wall();
    }

    Cost cost(String line) throws IOException {
        Path times = folder.resolve("last.times").toAbsolutePath();
        Path log = folder.resolve("last.log");
        ProcessBuilder builder = new ProcessBuilder(
                        "sh", "-ec", "earshot() { \"$EARSHOT\" \"$@\"; }; trap 'times > \"$TIMES\"' EXIT; " + line)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("EARSHOT", System.getProperty("earshot.launcher"));
        builder.environment().put("TIMES", times.toString());
        long start = System.nanoTime();
        if (builder.start().onExit().join().exitValue() != 0) {
            throw new IOException("this failed, as " + log + " shows: " + line);
        }
        double wall = (System.nanoTime() - start) / 1e9;
        double cpu = Pattern.compile("(\\d+)m([\\d.]+)s")
                .matcher(Files.readString(times))
                .results()
                .mapToDouble(time -> 60 * Integer.parseInt(time.group(1)) + Double.parseDouble(time.group(2)))
                .sum();
        return new Cost(wall, cpu);
    }

    /** The median times of some lines, which take turns. Each starts with no folder named {@code out}. */
    double[] medians(int rounds, String... lines) throws IOException {
        return medianCosts(rounds, lines).stream().mapToDouble(Cost::wall).toArray();
    }

    List<Cost> medianCosts(int rounds, String... lines) throws IOException {
        double[][] walls = new double[lines.length][rounds];
        double[][] cpus = new double[lines.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < lines.length; i++) {
                time("rm -rf out");
                Cost cost = cost(lines[i]);
                walls[i][round] = cost.wall();
                cpus[i][round] = cost.cpu();
            }
        }
        return IntStream.range(0, lines.length)
                .mapToObj(i -> new Cost(StatUtils.percentile(walls[i], 50), StatUtils.percentile(cpus[i], 50)))
                .toList();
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
