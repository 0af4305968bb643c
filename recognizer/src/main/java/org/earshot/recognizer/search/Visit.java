package org.earshot.recognizer.search;

import org.apiguardian.api.API;

/**
 * A path's arrival in a state.
 *
 * @param entersUnit whether a new unit starts with it
 */
@API(status = API.Status.INTERNAL)
public record Visit(int state, int frame, boolean entersUnit) {}
