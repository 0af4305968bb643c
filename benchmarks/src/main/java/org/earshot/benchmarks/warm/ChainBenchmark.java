package org.earshot.benchmarks.warm;

import edu.cmu.sphinx.frontend.BaseDataProcessor;
import edu.cmu.sphinx.frontend.Data;
import edu.cmu.sphinx.frontend.DataEndSignal;
import edu.cmu.sphinx.frontend.DataProcessor;
import edu.cmu.sphinx.frontend.DataStartSignal;
import edu.cmu.sphinx.frontend.DoubleData;
import edu.cmu.sphinx.frontend.endpoint.SpeechEndSignal;
import edu.cmu.sphinx.frontend.endpoint.SpeechStartSignal;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.chain.FeatureExtractor;
import org.earshot.frontend.chain.FrontEndSpec;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** 39 values a frame from 8 kHz audio. Both chains are built once, and fed the same 200 ms at a time. */
@State(Scope.Thread)
public class ChainBenchmark {
    private static final int BLOCK = 1600;

    private final List<Audio> strings = Inputs.digitStrings(8);
    private final DataProcessor ours = FrontEndSpec.named("mfcc").newChain();
    private final FeatureExtractor extractor = new FeatureExtractor(FrontEndSpec.named("mfcc"));
    private final DataProcessor stock = FrontEndSpec.named("sphinx4-mfcc")
            .with("frontEnd.pipeline", "emphasis,window,spectrum,mel,dct,deltas")
            .newChain();

    @Benchmark
    @Fork(jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0"})
    public int oursWithVectors() {
        return ours();
    }

    @Benchmark
    @Fork(jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0"})
    public int oursOnRecordingsWithVectors() {
        return oursOnRecordings();
    }

    /** As the commands call it: the chain may read ahead. */
    @Benchmark
    public int oursOnRecordings() {
        return CostBenchmark.frames(extractor, strings);
    }

    @Benchmark
    public int ours() {
        return strings.stream().mapToInt(audio -> frames(ours, audio)).sum();
    }

    @Benchmark
    public int stock() {
        return strings.stream().mapToInt(audio -> frames(stock, audio)).sum();
    }

    private static int frames(DataProcessor chain, Audio audio) {
        Queue<Data> input = new ArrayDeque<>(List.of(new DataStartSignal(audio.sampleRate()), new SpeechStartSignal()));
        float[] samples = audio.samples();
        for (int start = 0; start < samples.length; start += BLOCK) {
            double[] block = new double[Math.min(BLOCK, samples.length - start)];
            for (int n = 0; n < block.length; n++) {
                block[n] = samples[start + n];
            }
            input.add(new DoubleData(block, audio.sampleRate(), start));
        }
        input.addAll(List.of(new SpeechEndSignal(), new DataEndSignal(0)));
        chain.setPredecessor(new BaseDataProcessor() {
            @Override
            public @Nullable Data getData() {
                return input.poll();
            }
        });
        int count = 0;
        while (!(chain.getData() instanceof DataEndSignal)) {
            count++;
        }
        return count;
    }
}
