package org.earshot.eval.plot;

/** A named curve. */
public record Series(String name, double[] xs, double[] ys) {}
