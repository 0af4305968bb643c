package org.earshot.recognizer.model;

import java.util.Collections;
import java.util.List;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.chain.FeatureExtractor;
import org.earshot.recognizer.search.Decoder;
import org.earshot.recognizer.search.ForcedAligner;
import org.earshot.recognizer.search.Hypothesis;

/**
 * Decodes and aligns recordings with one model. Audio at another rate is resampled. Threads may share it.
 *
 * <pre>{@code List<String> words = new Transcriber(SpeechModel.load(file)).decode(audio).text();}</pre>
 */
public final class Transcriber {
    private final SpeechModel model;
    private final FeatureExtractor extractor;
    private final Decoder decoder;
    private final ForcedAligner aligner;

    public Transcriber(SpeechModel model) {
        this.model = model;
        extractor = new FeatureExtractor(model.features().frontEnd());
        decoder = model.decoder();
        aligner = new ForcedAligner(model.acoustics(), model.lexicon());
    }

    /** The likeliest words. If the model normalises speakers, the recording counts as all of its speaker's speech. */
    public Hypothesis decode(Audio audio) {
        return decodeSpeaker(List.of(audio)).get(0);
    }

    /** The likeliest words in each of one speaker's recordings. */
    public List<Hypothesis> decodeSpeaker(List<Audio> recordings) {
        return frames(recordings).stream().map(decoder::decode).toList();
    }

    /** When these words, and their units, were said. */
    public Hypothesis align(Audio audio, List<String> words) {
        return aligner.align(frames(List.of(audio)).get(0), words);
    }

    private List<float[][]> frames(List<Audio> recordings) {
        List<float[][]> frames = recordings.stream()
                .map(audio -> extractor
                        .extract(audio.resampled(model.features().sampleRate()))
                        .frames())
                .toList();
        return model.normalisation().apply(frames, Collections.nCopies(frames.size(), "one"));
    }
}
