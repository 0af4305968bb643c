package org.earshot.benchmarks.warm;

import edu.cmu.sphinx.frontend.util.StreamDataSource;
import edu.cmu.sphinx.recognizer.Recognizer;
import edu.cmu.sphinx.util.props.ConfigurationManager;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.rate.ErrorCounts;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.WavWriter;
import org.earshot.frontend.chain.FeatureExtractor;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.recognizer.model.SpeechModel;
import org.earshot.recognizer.model.Transcriber;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Digit strings from samples to words, with one model and one beam in both decoders. */
@State(Scope.Thread)
@Fork(jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0"})
public class DecoderBenchmark {
    private final Path folder = Path.of(System.getProperty("earshot.scratch"), "decoding");
    private final List<Audio> strings = Inputs.digitStrings(8);
    private final List<byte[]> wavs = strings.stream().map(WavWriter::pcm16).toList();
    private final Transcriber transcriber = new Transcriber(SpeechModel.load(folder.resolve("digits.model")));
    private final FeatureExtractor extractor = new FeatureExtractor(FrontEndSpec.named("mfcc"));
    private final ConfigurationManager manager =
            new ConfigurationManager(folder.resolve("export/config.xml").toString());
    private final Recognizer recognizer = manager.lookup("recognizer");
    private final StreamDataSource source = manager.lookup("dataSource");

    @Setup
    public void allocate() {
        recognizer.allocate();
    }

    /** The errors in what either decoder heard. */
    public static ErrorCounts errors(List<String> heard) {
        List<Utterance> said = Inputs.sample(Inputs.strings(Part.TEST));
        return IntStream.range(0, said.size())
                .mapToObj(i -> Aligner.SCLITE.align(
                        said.get(i).words(), List.of(heard.get(i).split(" "))))
                .map(ErrorCounts::of)
                .reduce(ErrorCounts.NONE, ErrorCounts::plus);
    }

    /** The work that both decoders share. */
    @Benchmark
    public int features() {
        return CostBenchmark.frames(extractor, strings);
    }

    @Benchmark
    public List<String> ours() {
        return strings.stream()
                .map(audio -> String.join(" ", transcriber.decode(audio).text()))
                .toList();
    }

    @Benchmark
    public List<String> stock() {
        List<String> heard = new ArrayList<>();
        for (byte[] wav : wavs) {
            source.setInputStream(new ByteArrayInputStream(wav, 44, wav.length - 44));
            heard.add(recognizer.recognize().getBestFinalResultNoFiller());
        }
        return heard;
    }
}
