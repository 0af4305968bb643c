package org.earshot.recognizer.search;

import java.util.List;
import org.apiguardian.api.API;

/**
 * The best path through a graph. Silences are left out.
 *
 * @param units the phones, or other units, that the words were said in
 * @param logScore minus infinity if no path fits the utterance; the lists are then empty
 */
@API(status = API.Status.STABLE)
public record Hypothesis(List<Segment> words, List<Segment> units, double logScore) {
    static final Hypothesis NO_PATH = new Hypothesis(List.of(), List.of(), Double.NEGATIVE_INFINITY);

    public boolean hasPath() {
        return logScore > Double.NEGATIVE_INFINITY;
    }

    /** The words alone. */
    public List<String> text() {
        return words.stream().map(Segment::name).toList();
    }
}
