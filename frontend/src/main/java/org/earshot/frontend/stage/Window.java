package org.earshot.frontend.stage;

import org.apiguardian.api.API;

/** A frame among its neighbours. */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface Window {
    /** The frame {@code offset} places later, or earlier if negative. The first and last stand in for those beyond. */
    double[] at(int offset);
}
