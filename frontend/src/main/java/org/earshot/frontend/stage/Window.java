package org.earshot.frontend.stage;

/** A frame among its neighbours. */
@FunctionalInterface
public interface Window {
    /** The frame {@code offset} places later, or earlier if negative. The first and last stand in for those beyond. */
    double[] at(int offset);
}
