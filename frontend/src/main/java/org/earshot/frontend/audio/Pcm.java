package org.earshot.frontend.audio;

import java.nio.ByteBuffer;
import java.nio.ShortBuffer;

/** Uncompressed samples, with their channels interleaved, as a container's header describes them. */
record Pcm(SampleEncoding encoding, int channels, int sampleRate, ByteBuffer data) {
    private static final int LOWEST_RATE = 1000;
    private static final int MOST_CHANNELS = 1024;

    Pcm {
        requireSampleRate(sampleRate);
        if (channels < 1 || channels > MOST_CHANNELS) {
            throw new AudioException("the header is damaged: it claims " + channels + " channels");
        }
    }

    static void requireSampleRate(int sampleRate) {
        if (sampleRate < LOWEST_RATE || sampleRate > Audio.MAX_SAMPLE_RATE) {
            throw new AudioException("the sample rate must be " + LOWEST_RATE + " to " + Audio.MAX_SAMPLE_RATE
                    + " Hz, not " + sampleRate);
        }
    }

    private static void widen(ShortBuffer shorts, float[] samples) {
        short[] block = new short[Math.min(4096, samples.length)];
        for (int start = 0; start < samples.length; start += block.length) {
            int count = Math.min(block.length, samples.length - start);
            shorts.get(block, 0, count);
            for (int n = 0; n < count; n++) {
                samples[start + n] = block[n];
            }
        }
    }

    Audio toAudio(Mixdown mixdown) {
        float[] samples = new float[Audio.requireLength(data.remaining() / (encoding.bytes() * channels))];
        if (encoding == SampleEncoding.SIGNED_16 && channels == 1) {
            widen(data.asShortBuffer(), samples);
            return new Audio(samples, sampleRate);
        }
        double[] instant = new double[channels];
        for (int n = 0; n < samples.length; n++) {
            for (int channel = 0; channel < channels; channel++) {
                instant[channel] = encoding.next(data);
            }
            samples[n] = mixdown.of(instant);
            if (!Float.isFinite(samples[n])) {
                throw new AudioException("sample " + (n + 1) + " is NaN or infinite");
            }
        }
        return new Audio(samples, sampleRate);
    }
}
