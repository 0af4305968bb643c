package org.earshot.recipes;

import edu.cmu.sphinx.frontend.util.StreamDataSource;
import edu.cmu.sphinx.recognizer.Recognizer;
import edu.cmu.sphinx.util.props.ConfigurationManager;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.earshot.corpora.text.Line;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.rate.ErrorCounts;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.WavWriter;
import org.earshot.recognizer.model.SpeechModel;
import org.earshot.recognizer.model.Transcriber;

/** The stock Sphinx4 decoder, made from an exported configuration and nothing else. */
public final class StockSphinx4 {
    private final Recognizer recognizer;
    private final StreamDataSource source;

    public StockSphinx4(Path export) throws IOException {
        ConfigurationManager manager =
                new ConfigurationManager(export.resolve("config.xml").toUri().toURL());
        recognizer = manager.lookup("recognizer");
        source = manager.lookup("dataSource");
        recognizer.allocate();
    }

    public List<String> decode(Audio audio) {
        byte[] wav = WavWriter.pcm16(audio);
        source.setInputStream(new ByteArrayInputStream(wav, 44, wav.length - 44));
        return Line.words(recognizer.recognize().getBestFinalResultNoFiller());
    }

    /** The percentage of our decoder's words that this one agrees with, counting its extra words against it. */
    public double agreement(Path model, List<Audio> recordings) {
        Transcriber ours = new Transcriber(SpeechModel.load(model));
        return recordings.stream()
                .map(audio ->
                        ErrorCounts.of(Aligner.SCLITE.align(ours.decode(audio).text(), decode(audio))))
                .reduce(ErrorCounts.NONE, ErrorCounts::plus)
                .accuracy()
                .orElseThrow();
    }
}
