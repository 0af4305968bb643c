package org.earshot.benchmarks.suite;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import org.earshot.benchmarks.warm.ChainBenchmark;
import org.earshot.benchmarks.warm.CostBenchmark;
import org.earshot.benchmarks.warm.DecoderBenchmark;
import org.earshot.benchmarks.warm.GainBenchmark;
import org.earshot.benchmarks.warm.GaussianBenchmark;
import org.earshot.eval.rate.ErrorCounts;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The JMH benchmarks, as rows. */
final class WarmComparisons {
    private WarmComparisons() {}

    static List<Row> chain() throws RunnerException {
        ToDoubleFunction<String> time = measure(ChainBenchmark.class);
        String peer = "Sphinx4's stock chain";
        double stock = time.applyAsDouble("stock");
        return List.of(
                new Row("mfcc as a stream, one thread, warm", peer, time.applyAsDouble("oursWithVectors"), stock),
                new Row("The same without the Vector API", peer, time.applyAsDouble("ours"), stock),
                new Row("mfcc on whole recordings", peer, time.applyAsDouble("oursOnRecordingsWithVectors"), stock),
                new Row("The same without the Vector API", peer, time.applyAsDouble("oursOnRecordings"), stock));
    }

    static List<Row> gaussians() throws RunnerException {
        ToDoubleFunction<String> time = measure(GaussianBenchmark.class);
        return List.of(
                new Row(
                        "Gaussians, with the Vector API",
                        "the naive loop",
                        time.applyAsDouble("vectors"),
                        time.applyAsDouble("naive")),
                new Row(
                        "Gaussians, without it",
                        "the naive loop",
                        time.applyAsDouble("loops"),
                        time.applyAsDouble("naive")));
    }

    static List<Row> gain() throws RunnerException {
        ToDoubleFunction<String> time = measure(GainBenchmark.class);
        return List.of(new Row(
                "Piece-wise linear gain",
                "the Taylor series",
                time.applyAsDouble("piecewise"),
                time.applyAsDouble("taylor")));
    }

    static List<Row> decoding() throws IOException, RunnerException {
        Bench.fresh("decoding")
                .time("earshot train --corpus fsdd --set strings=true --out digits.model;"
                        + " earshot export --model digits.model --out export");
        DecoderBenchmark decoders = new DecoderBenchmark();
        decoders.allocate();
        ErrorCounts ours = DecoderBenchmark.errors(decoders.ours());
        ErrorCounts stock = DecoderBenchmark.errors(decoders.stock());
        if (ours.errors() > stock.errors()) {
            throw new IllegalStateException("we make " + ours.errors() + " errors and the stock decoder "
                    + stock.errors() + ", so times cannot be compared");
        }
        ToDoubleFunction<String> time = measure(DecoderBenchmark.class);
        return List.of(
                new Row(
                        "Decoding " + ours.tokens() + " digits, one thread; errors: " + ours.errors(),
                        "the stock Sphinx4 decoder; errors: " + stock.errors(),
                        time.applyAsDouble("ours"),
                        time.applyAsDouble("stock")),
                new Row(
                        "The same, less the front-end that both run",
                        "the stock Sphinx4 decoder",
                        time.applyAsDouble("ours") - time.applyAsDouble("features"),
                        time.applyAsDouble("stock") - time.applyAsDouble("features")));
    }

    static List<Row> costs() throws RunnerException {
        List<RunResult> results = List.copyOf(run(CostBenchmark.class));
        double mfcc = seconds(results.get(0));
        return results.stream()
                .skip(1)
                .map(result -> new Row(
                        "mfcc, one thread, warm", result.getParams().getParam("frontEnd"), mfcc, seconds(result)))
                .toList();
    }

    /** Each method's seconds a call, by its name. */
    private static ToDoubleFunction<String> measure(Class<?> benchmark) throws RunnerException {
        Collection<RunResult> results = run(benchmark);
        return method -> results.stream()
                .filter(result -> result.getParams().getBenchmark().endsWith("." + method))
                .mapToDouble(WarmComparisons::seconds)
                .findFirst()
                .orElseThrow();
    }

    private static double seconds(RunResult result) {
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }

    private static Collection<RunResult> run(Class<?> benchmark) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(benchmark.getName())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.SECONDS)
                        .forks(3)
                        .warmupIterations(4)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.seconds(1))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run();
    }
}
