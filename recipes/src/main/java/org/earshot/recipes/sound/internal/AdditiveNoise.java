package org.earshot.recipes.sound.internal;

import org.apiguardian.api.API;
import org.earshot.frontend.audio.Audio;
import org.earshot.recipes.sound.Mix;
import org.earshot.recipes.sound.Noise;
import org.earshot.recipes.sound.Weighting;

/** An excerpt of a noise, at a signal-to-noise ratio. */
@API(status = API.Status.INTERNAL)
public record AdditiveNoise(Noise noise, double snrDb, Weighting weighting) implements AudioTransform {
    /** The two signals, before they are added. */
    public Mix mix(Audio speech, Draws draws) {
        return Mix.of(speech, noise, snrDb, weighting, draws.noise());
    }

    @Override
    public Audio apply(Audio speech, Draws draws) {
        return mix(speech, draws).sum();
    }
}
