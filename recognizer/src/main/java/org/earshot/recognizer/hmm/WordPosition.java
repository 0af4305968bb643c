package org.earshot.recognizer.hmm;

import org.apiguardian.api.API;

/** Where in its word a unit stands. */
@API(status = API.Status.STABLE)
public enum WordPosition {
    FIRST,
    WITHIN,
    LAST,
    ALONE;

    public static WordPosition of(boolean beginsWord, boolean endsWord) {
        if (beginsWord) {
            return endsWord ? ALONE : FIRST;
        }
        return endsWord ? LAST : WITHIN;
    }

    boolean hasBoundaryOn(ContextTree.Side side) {
        return this == ALONE || this == (side == ContextTree.Side.LEFT ? FIRST : LAST);
    }
}
