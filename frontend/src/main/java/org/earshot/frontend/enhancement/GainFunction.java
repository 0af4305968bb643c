package org.earshot.frontend.enhancement;

import java.util.Optional;
import org.apiguardian.api.API;

/** One way to compute the h of an {@link Estimator}. */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface GainFunction {
    double at(double v);

    /** The floating-point work that {@link #at} does for this v, if this way of computing counts it. */
    default Optional<Operations> cost(double v) {
        return Optional.empty();
    }
}
