package org.earshot.eval.alignment;

import org.apiguardian.api.API;

/** What became of one token. */
@API(status = API.Status.STABLE)
public enum Edit {
    MATCH,
    SUBSTITUTION,
    DELETION,
    INSERTION
}
