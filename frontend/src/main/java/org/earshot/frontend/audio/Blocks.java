package org.earshot.frontend.audio;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;

/** Gathers what a codec gives, block by block, so that no header's claim sizes an array. */
final class Blocks {
    /** One sample of a block, on the 16-bit scale. */
    @FunctionalInterface
    interface Block {
        double sample(int channel, int index);
    }

    private final int asked;
    private final List<float[]> blocks = new ArrayList<>();
    private long length;

    /**
     * Starts empty.
     *
     * @param asked the channel to take, or {@link Pcm#MIX}
     */
    Blocks(int asked) {
        this.asked = asked;
    }

    void add(int channels, int count, Block block) {
        length += count;
        Audio.requireLength(length);
        // A little compressed silence can stand for any length, so the end is noticed before the heap is full.
        if (length > Runtime.getRuntime().maxMemory() / (3 * Float.BYTES)) {
            throw new AudioException(
                    "too long to decode in this much memory; cut it into parts, or give Java more (-Xmx)");
        }
        float[] samples = new float[count];
        for (int n = 0; n < count; n++) {
            double sum = 0;
            for (int channel = 0; channel < channels; channel++) {
                sum += Pcm.takes(asked, channel, channels) ? block.sample(channel, n) : 0;
            }
            samples[n] = (float) (sum / (asked == Pcm.MIX ? channels : 1));
        }
        blocks.add(samples);
    }

    long length() {
        return length;
    }

    /** The first samples, up to some number. */
    Audio toAudio(long most, int sampleRate) {
        Pcm.requireSampleRate(sampleRate);
        FloatBuffer all = FloatBuffer.allocate((int) Math.max(0, Math.min(length, most)));
        blocks.forEach(block -> all.put(block, 0, Math.min(block.length, all.remaining())));
        Audio audio = new Audio(all.array(), sampleRate);
        if (!Double.isFinite(audio.energy())) {
            throw new AudioException("the stream is damaged: it decodes to NaN");
        }
        return audio;
    }
}
