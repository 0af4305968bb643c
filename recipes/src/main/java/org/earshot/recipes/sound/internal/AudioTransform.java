package org.earshot.recipes.sound.internal;

import org.apiguardian.api.API;
import org.earshot.frontend.audio.Audio;

/** One step on the way from a talker to a recogniser. */
@API(status = API.Status.INTERNAL)
public interface AudioTransform {
    /** Passes audio through. */
    AudioTransform NONE = (audio, draws) -> audio;

    Audio apply(Audio audio, Draws draws);
}
