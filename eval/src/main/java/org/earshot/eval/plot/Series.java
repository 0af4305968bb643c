package org.earshot.eval.plot;

import org.apiguardian.api.API;

/** A named curve. */
@API(status = API.Status.INTERNAL)
public record Series(String name, double[] xs, double[] ys) {}
