package org.earshot.recipes.sound.internal;

import org.earshot.frontend.audio.Audio;
import org.earshot.recipes.sound.Gain;

/** A speaker's gain, and its drift within the utterance. */
record RecordingLevel(Gain gain) implements AudioTransform {
    @Override
    public Audio apply(Audio audio, Draws draws) {
        return gain.apply(audio, draws.level(), draws.drift());
    }
}
