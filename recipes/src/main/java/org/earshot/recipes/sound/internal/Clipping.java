package org.earshot.recipes.sound.internal;

import org.earshot.frontend.audio.Audio;

/** Cuts samples off at some decibels below the utterance's peak. */
record Clipping(double belowPeakDb) implements AudioTransform {
    @Override
    public Audio apply(Audio audio, Draws draws) {
        double limit = audio.peak() * Math.pow(10, -belowPeakDb / 20);
        float[] samples = new float[audio.length()];
        for (int n = 0; n < samples.length; n++) {
            samples[n] = (float) Math.max(-limit, Math.min(limit, audio.samples()[n]));
        }
        return new Audio(samples, audio.sampleRate());
    }
}
