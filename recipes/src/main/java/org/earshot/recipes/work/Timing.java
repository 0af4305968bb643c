package org.earshot.recipes.work;

import org.apiguardian.api.API;

/** How long a recogniser took over some audio. */
@API(status = API.Status.INTERNAL)
public record Timing(double audioSeconds, double seconds) {
    public static final Timing NONE = new Timing(0, 0);

    public Timing plus(Timing other) {
        return new Timing(audioSeconds + other.audioSeconds, seconds + other.seconds);
    }
}
