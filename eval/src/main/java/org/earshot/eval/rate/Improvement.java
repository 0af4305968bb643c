package org.earshot.eval.rate;

import java.util.OptionalDouble;
import org.apiguardian.api.API;

/** The papers' measure of progress. */
@API(status = API.Status.INTERNAL)
public final class Improvement {
    private Improvement() {}

    /**
     * The share of the baseline's errors that are gone, which for accuracies is {@code (new − base)/(100 − base)}. Over
     * several conditions, take it of the mean rates. It is absent when the baseline made no errors.
     */
    public static OptionalDouble relative(double baselineErrorRate, double errorRate) {
        return baselineErrorRate <= 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(100 * (baselineErrorRate - errorRate) / baselineErrorRate);
    }
}
