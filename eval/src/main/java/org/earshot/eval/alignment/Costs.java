package org.earshot.eval.alignment;

import org.apiguardian.api.API;

/** What each kind of error costs when two transcripts are aligned. The choice can move errors between kinds. */
@API(status = API.Status.STABLE)
public enum Costs {
    SCLITE(4, 3),
    HTK(10, 7),
    /** Plain edit distance. */
    UNIT(1, 1);

    private final int substitution;
    private final int gap;

    Costs(int substitution, int gap) {
        this.substitution = substitution;
        this.gap = gap;
    }

    public int substitution() {
        return substitution;
    }

    /** An insertion or a deletion. */
    public int gap() {
        return gap;
    }
}
