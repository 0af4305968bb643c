package org.earshot.corpora.corpus;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * One recording and its words.
 *
 * @param id unique in its corpus, with no white space
 * @param speaker empty if unknown
 * @param columns whatever else is known of it, such as a microphone or a take number
 */
@API(status = API.Status.STABLE)
public record Utterance(
        String id, String speaker, List<String> words, Recording recording, Part part, Map<String, String> columns) {
    public Utterance in(Part newPart) {
        return new Utterance(id, speaker, words, recording, newPart, columns);
    }
}
