package org.earshot.recognizer.search;

/** A word or unit, from its first frame up to, but without, its end frame. */
public record Segment(String name, int startFrame, int endFrame) {}
