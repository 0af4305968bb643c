package org.earshot.eval.statistics;

import org.earshot.eval.rate.ScoredUtterance;

/** What is taken to be drawn independently. */
public enum Resampling {
    /** An id's end from a plus sign on is ignored, so that one utterance heard in several noises counts once. */
    UTTERANCE,
    SPEAKER;

    /** With fewer speakers, an interval over speakers is itself too uncertain to trust. */
    public static final int ENOUGH_SPEAKERS = 20;

    /** The name of the group that an utterance is drawn with. */
    public String groupOf(ScoredUtterance utterance) {
        int plus = utterance.id().indexOf('+');
        return this == SPEAKER ? utterance.speaker() : plus > 0 ? utterance.id().substring(0, plus) : utterance.id();
    }
}
