package org.earshot.eval.rate;

import java.util.Collection;
import org.apiguardian.api.API;
import org.earshot.eval.alignment.Alignment;

/** One utterance's alignment, with whose it is. */
@API(status = API.Status.STABLE)
public record ScoredUtterance(String id, String speaker, Alignment alignment) {
    /** The speaker is what comes before the id's first hyphen or, if it has none, its first underscore. */
    public ScoredUtterance(String id, Alignment alignment) {
        this(id, speakerOf(id), alignment);
    }

    private static String speakerOf(String id) {
        int end = id.indexOf('-') > 0 ? id.indexOf('-') : id.indexOf('_');
        return end > 0 ? id.substring(0, end) : id;
    }

    public ErrorCounts counts() {
        return ErrorCounts.of(alignment);
    }

    public static ErrorCounts total(Collection<ScoredUtterance> utterances) {
        ErrorCounts total = ErrorCounts.NONE;
        for (ScoredUtterance utterance : utterances) {
            total = total.plus(utterance.counts());
        }
        return total;
    }
}
