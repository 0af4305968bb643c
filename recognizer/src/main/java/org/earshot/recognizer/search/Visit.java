package org.earshot.recognizer.search;

/**
 * A path's arrival in a state.
 *
 * @param entersUnit whether a new unit starts with it
 */
public record Visit(int state, int frame, boolean entersUnit) {}
