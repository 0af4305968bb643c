package org.earshot.recipes.recognition;

import java.util.List;
import org.apiguardian.api.API;

/**
 * Turns speech into text. A run trains it if it can be trained, and then gives it the test speech.
 *
 * <pre>{@code
 * Recognizer mine = batch -> batch.mapAudio((index, audio) -> engine.transcribe(audio.samples()));
 * RunResult result = Earshot.recipe("stress").recognizer("mine", mine).run();
 * }</pre>
 */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface Recognizer {
    /** The text of each utterance, in order. It is empty where nothing was heard. */
    List<String> recognize(SpeechBatch batch);

    /** Whether it is trained for each front-end, training set and fold. */
    default boolean trains() {
        return false;
    }

    /** A recogniser that has learnt from this speech and from no other. It is asked for only if this one trains. */
    default Recognizer train(SpeechBatch speech) {
        return this;
    }

    /** Whether it takes features, so that any front-end may stand before it, and not only one that gives audio. */
    default boolean takesFeatures() {
        return false;
    }

    /**
     * Text that changes whenever its answers might, such as a model's digest. A run's folder keeps the answers under
     * it, so that they are not asked for again. If it is empty, every run asks afresh.
     */
    default String fingerprint() {
        return "";
    }
}
