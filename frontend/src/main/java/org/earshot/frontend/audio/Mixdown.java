package org.earshot.frontend.audio;

/** Makes one channel of a file's: the one that was asked for, or their mean. It notices when they cancel. */
final class Mixdown {
    /** In place of a channel's number: the mean of them all. */
    static final int MEAN = 0;

    /** The first channel. A number is negative where the channel was not chosen for this kind of file. */
    static final int FIRST = -1;

    /** The sum of unrelated channels has the energy of them all. This share of it is left only if they oppose. */
    private static final double CANCELLED = 0.25;

    private final int asked;
    private double energyOfChannels;
    private double energyOfSum;
    private int count = 1;

    /** @param asked from 1, or {@link #MEAN} or {@link #FIRST} */
    Mixdown(int asked) {
        this.asked = asked;
    }

    /** One instant's sample. A file of one channel always gives that. */
    float of(double[] channels) {
        if (channels.length == 1) {
            return (float) channels[0];
        }
        if (Math.abs(asked) > channels.length) {
            throw new AudioException("it has " + channels.length + " channels, so no channel " + Math.abs(asked));
        }
        count = channels.length;
        if (asked != MEAN) {
            return (float) channels[Math.abs(asked) - 1];
        }
        double sum = 0;
        for (double sample : channels) {
            sum += sample;
            energyOfChannels += sample * sample;
        }
        energyOfSum += sum * sum;
        return (float) (sum / channels.length);
    }

    boolean cancelled() {
        return energyOfSum < CANCELLED * energyOfChannels;
    }

    int channelCount() {
        return count;
    }
}
