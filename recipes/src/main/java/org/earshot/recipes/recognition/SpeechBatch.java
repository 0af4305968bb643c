package org.earshot.recipes.recognition;

import java.util.List;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.feature.Features;

/** Some utterances, numbered from 0, as they sound in their environments. Their sound is made when it is asked for. */
@API(status = API.Status.STABLE)
public interface SpeechBatch {
    int size();

    /** For messages. */
    String id(int index);

    /** The same for all that one speaker says in one environment. An unknown speaker's utterances stand alone. */
    String speaker(int index);

    /**
     * What was said.
     *
     * @throws IllegalStateException in test speech
     */
    List<String> words(int index);

    /** What is to be recognised: {@code word} or {@code phone}. */
    String unit();

    /**
     * Gives the number and the audio of each utterance to a function, after any enhancer, and returns its results in
     * order. The function is called from several threads, and only a few recordings are in memory at once.
     */
    <T> List<T> mapAudio(BiFunction<Integer, Audio, T> use);

    /** The front-end's features of every utterance. To bound the memory, {@link #select} some first. */
    List<Features> features();

    /** Some of the utterances, numbered anew. */
    SpeechBatch select(List<Integer> indices);

    /** Gives one answer early, so that it is kept even if the rest of the batch fails. */
    default void answer(int index, String text) {}
}
