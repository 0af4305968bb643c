package org.earshot.recipes.sound.internal;

import org.earshot.frontend.audio.Audio;
import org.earshot.recipes.sound.Weighting;

/** Keeps the frequencies that a filter passes. */
record BandLimit(Weighting filter) implements AudioTransform {
    @Override
    public Audio apply(Audio audio, Draws draws) {
        return filter.apply(audio);
    }
}
