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

    private final Mixdown mixdown;
    private final List<float[]> blocks = new ArrayList<>();
    private long length;

    Blocks(Mixdown mixdown) {
        this.mixdown = mixdown;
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
        double[] instant = new double[channels];
        for (int n = 0; n < count; n++) {
            for (int channel = 0; channel < channels; channel++) {
                instant[channel] = block.sample(channel, n);
            }
            samples[n] = mixdown.of(instant);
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
