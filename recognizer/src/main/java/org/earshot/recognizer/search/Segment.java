package org.earshot.recognizer.search;

import org.apiguardian.api.API;

/** A word or unit, from its first frame up to, but without, its end frame. */
@API(status = API.Status.STABLE)
public record Segment(String name, int startFrame, int endFrame) {}
