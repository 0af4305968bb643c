package org.earshot.corpora.transcript;

import java.util.List;
import org.apiguardian.api.API;
import org.earshot.corpora.text.Line;

/**
 * One utterance's words.
 *
 * @param line where it starts in its file
 * @param speaker empty unless the file has a field for it
 */
@API(status = API.Status.INTERNAL)
public record Transcript(String id, List<String> words, Line line, String speaker) {
    public Transcript(String id, List<String> words, Line line) {
        this(id, words, line, "");
    }

    Transcript saying(List<String> others) {
        return new Transcript(id, others, line, speaker);
    }
}
