package org.earshot.eval.statistics;

import java.util.function.Function;
import org.apiguardian.api.API;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.result.Results;

/** What is taken to be drawn independently. */
@API(status = API.Status.STABLE)
public enum Resampling {
    /** One utterance that is heard in several noises counts once. */
    UTTERANCE,
    SPEAKER;

    /** With fewer speakers, an interval over speakers is itself too uncertain to trust. */
    public static final int ENOUGH_SPEAKERS = 20;

    /** The name of the group that an utterance is drawn with, if its id's first plus sign ends the utterance's own. */
    public String groupOf(ScoredUtterance utterance) {
        return this == SPEAKER ? utterance.speaker() : UtteranceIds.upTo(1, utterance.id());
    }

    /** The same, for ids in which a plus sign may mean anything. */
    Function<ScoredUtterance, String> groupsIn(Results results) {
        return this == SPEAKER ? ScoredUtterance::speaker : UtteranceIds.utteranceOf(results);
    }
}
