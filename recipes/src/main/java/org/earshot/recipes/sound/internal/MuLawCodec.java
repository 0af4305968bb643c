package org.earshot.recipes.sound.internal;

import org.earshot.frontend.audio.Audio;

/** G.711 keeps the five leading bits of a biased magnitude, and decodes to the middle of that step. */
record MuLawCodec() implements AudioTransform {
    private static final int BIAS = 132;

    @Override
    public Audio apply(Audio audio, Draws draws) {
        float[] samples = new float[audio.length()];
        for (int n = 0; n < samples.length; n++) {
            double sample = audio.samples()[n];
            int biased = (int) Math.min(Short.MAX_VALUE, Math.round(Math.abs(sample)) + BIAS);
            int step = Integer.highestOneBit(biased) >> 4;
            int decoded = biased - biased % step + (step >> 1) - BIAS;
            samples[n] = sample < 0 ? -decoded : decoded;
        }
        return new Audio(samples, audio.sampleRate());
    }
}
