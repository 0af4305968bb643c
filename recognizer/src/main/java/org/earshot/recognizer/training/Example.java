package org.earshot.recognizer.training;

import java.util.List;
import org.apiguardian.api.API;

/**
 * An utterance to learn from.
 *
 * @param speaker empty if unknown
 */
@API(status = API.Status.STABLE)
public record Example(String id, String speaker, List<String> words, float[][] frames) {
    public Example(String id, List<String> words, float[][] frames) {
        this(id, "", words, frames);
    }
}
