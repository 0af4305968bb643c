package org.earshot.recognizer.model;

import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.chain.FeatureExtractor;
import org.earshot.recognizer.search.Hypothesis;

/**
 * Decodes and aligns recordings with one model. Audio at another rate is resampled. Threads may share it.
 *
 * <pre>{@code List<String> words = new Transcriber(SpeechModel.load(file)).decode(audio).text();}</pre>
 */
@API(status = API.Status.STABLE)
public final class Transcriber {
    private final SpeechModel model;
    private final FeatureExtractor extractor;
    private final SpeakerDecoder decoder;
    private final SpeakerAligner aligner;

    public Transcriber(SpeechModel model) {
        this.model = model;
        extractor = new FeatureExtractor(model.features().frontEnd());
        decoder = new SpeakerDecoder(model);
        aligner = new SpeakerAligner(model);
    }

    /** The likeliest words. The recording counts as all of its speaker's speech. */
    public Hypothesis decode(Audio audio) {
        return decodeSpeaker(List.of(audio)).get(0);
    }

    /** The likeliest words in each of one speaker's recordings. */
    public List<Hypothesis> decodeSpeaker(List<Audio> recordings) {
        return decoder.decode(frames(recordings), Collections.nCopies(recordings.size(), "one"));
    }

    /** When these words, and their units, were said. */
    public Hypothesis align(Audio audio, List<String> words) {
        return aligner.align(frames(List.of(audio)), List.of(""), List.of(words))
                .get(0);
    }

    private List<float[][]> frames(List<Audio> recordings) {
        return recordings.stream()
                .map(audio -> extractor
                        .extract(audio.resampled(model.features().sampleRate()))
                        .frames())
                .toList();
    }
}
