package org.earshot.frontend.spectrum;

import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;

/** The axes on which bands are spaced evenly. */
@API(status = API.Status.INTERNAL)
public enum FrequencyScale {
    LINEAR,
    /** {@code 1127 ln(1 + f/700)}. */
    MEL,
    /** {@code 6 asinh(f/600)}, as in perceptual linear prediction. */
    BARK;

    /** The place of a frequency on this axis. */
    public double of(double hertz) {
        return switch (this) {
            case LINEAR -> hertz;
            case MEL -> 1127 * Math.log(1 + hertz / 700);
            case BARK -> 6 * FastMath.asinh(hertz / 600);
        };
    }
}
