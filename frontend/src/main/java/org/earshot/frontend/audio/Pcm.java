package org.earshot.frontend.audio;

import java.nio.ByteBuffer;
import java.nio.ShortBuffer;

/** Uncompressed samples, with their channels interleaved, as a container's header describes them. */
record Pcm(SampleEncoding encoding, int channels, int sampleRate, ByteBuffer data) {
    /** In place of a channel's number: the mean of them all. */
    static final int MIX = 0;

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

    /** Whether a channel, from 0, is among those that were asked for. A file of one channel always gives that. */
    static boolean takes(int asked, int channel, int channels) {
        if (channels > 1 && asked > channels) {
            throw new AudioException("it has " + channels + " channels, so no channel " + asked);
        }
        return asked == MIX || channels == 1 || asked == channel + 1;
    }

    private static void widen(ShortBuffer shorts, float[] samples) {
        short[] block = new short[4096];
        for (int start = 0; start < samples.length; start += block.length) {
            int count = Math.min(block.length, samples.length - start);
            shorts.get(block, 0, count);
            for (int n = 0; n < count; n++) {
                samples[start + n] = block[n];
            }
        }
    }

    Audio toAudio(int asked) {
        float[] samples = new float[Audio.requireLength(data.remaining() / (encoding.bytes() * channels))];
        if (encoding == SampleEncoding.SIGNED_16 && channels == 1) {
            widen(data.asShortBuffer(), samples);
            return new Audio(samples, sampleRate);
        }
        int taken = asked == MIX ? channels : 1;
        for (int n = 0; n < samples.length; n++) {
            double sum = 0;
            for (int channel = 0; channel < channels; channel++) {
                double sample = encoding.next(data);
                sum += takes(asked, channel, channels) ? sample : 0;
            }
            samples[n] = (float) (sum / taken);
            if (!Float.isFinite(samples[n])) {
                throw new AudioException("sample " + (n + 1) + " is NaN or infinite");
            }
        }
        return new Audio(samples, sampleRate);
    }
}
