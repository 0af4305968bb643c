package org.earshot.recipes.work;

/** How long a recogniser took over some audio. */
public record Timing(double audioSeconds, double seconds) {
    public static final Timing NONE = new Timing(0, 0);

    public Timing plus(Timing other) {
        return new Timing(audioSeconds + other.audioSeconds, seconds + other.seconds);
    }
}
