package org.earshot.eval.statistics;

import org.apiguardian.api.API;

/** A 95% confidence interval. */
@API(status = API.Status.STABLE)
public record Interval(double low, double high) {
    public boolean contains(double value) {
        return low <= value && value <= high;
    }
}
