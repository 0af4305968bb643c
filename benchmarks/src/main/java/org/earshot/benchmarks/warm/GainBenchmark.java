package org.earshot.benchmarks.warm;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.chain.FeatureExtractor;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.frontend.enhancement.Estimator;
import org.earshot.frontend.enhancement.GainFunction;
import org.earshot.recipes.speech.Splicer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The log estimator's h, on the values of v that it meets in real speech at 10 dB. */
@State(Scope.Thread)
public class GainBenchmark {
    private final GainFunction piecewise = Estimator.LOG.piecewise(14);
    private final GainFunction taylor = Estimator.LOG.taylor();
    private final double[] values = metInSpeech();

    /**
     * The stage does not show its v, so it is worked out again by the same rule from the spectra before and after it.
     */
    private static double[] metInSpeech() {
        FrontEndSpec enhancing = FrontEndSpec.named("log-mmse").with("mmse.noiseMemory", "1");
        FeatureExtractor after =
                new FeatureExtractor(enhancing.with("frontEnd.pipeline", "frames,emphasis,window,spectrum,mmse"));
        FeatureExtractor before =
                new FeatureExtractor(enhancing.with("frontEnd.pipeline", "frames,emphasis,window,spectrum"));
        DoubleStream.Builder values = DoubleStream.builder();
        for (Audio audio : Inputs.digitStrings(Splicer.LEVEL / Math.sqrt(10)).subList(0, 8)) {
            float[][] noisy = before.extract(audio).frames();
            float[][] enhanced = after.extract(audio).frames();
            double[] noise = new double[noisy[0].length];
            Arrays.setAll(
                    noise,
                    k -> IntStream.range(0, 15)
                                    .mapToDouble(t -> Math.pow(noisy[t][k], 2))
                                    .sum()
                            / 15);
            for (int t = 1; t < noisy.length; t++) {
                for (int k = 0; k < noise.length; k++) {
                    double g = Math.pow(noisy[t][k], 2) / noise[k];
                    double prior = 1.6
                            * Math.max(
                                    Math.pow(10, -2.5),
                                    0.98 * Math.pow(enhanced[t - 1][k], 2) / noise[k] + 0.02 * Math.max(g - 1, 0));
                    values.add(2.13 * g * prior / (1 + prior));
                }
            }
        }
        return values.build().toArray();
    }

    @Benchmark
    public double piecewise() {
        return sum(piecewise);
    }

    @Benchmark
    public double taylor() {
        return sum(taylor);
    }

    private double sum(GainFunction h) {
        double sum = 0;
        for (double v : values) {
            sum += h.at(v);
        }
        return sum;
    }
}
