package org.earshot.recognizer.training;

import java.util.List;

/**
 * An utterance to learn from.
 *
 * @param speaker empty if unknown
 */
public record Example(String id, String speaker, List<String> words, float[][] frames) {
    public Example(String id, List<String> words, float[][] frames) {
        this(id, "", words, frames);
    }
}
