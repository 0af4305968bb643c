package org.earshot.recipes.sound;

import java.util.random.RandomGenerator;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.frontend.audio.Audio;

/** Speech, and noise scaled to an SNR: the speech's P.56 active level over the RMS of the noise that is used. */
@API(status = API.Status.INTERNAL)
public record Mix(Audio speech, Audio noise) {
    /**
     * Draws an excerpt and scales it.
     *
     * @throws InputException if the speech is silent
     */
    public static Mix of(Audio speech, Noise source, double snrDb, Weighting weighting, RandomGenerator random) {
        Mix unscaled = new Mix(speech, source.excerpt(speech.length(), random));
        double found = unscaled.snrDb(weighting);
        if (!Double.isFinite(found)) {
            throw new InputException("the speech is silent, so no SNR can be reached");
        }
        return new Mix(speech, unscaled.noise().scaled(Math.pow(10, (found - snrDb) / 20)));
    }

    /** Speech over white noise of a given RMS. */
    public static Mix overHiss(Audio speech, double rms, RandomGenerator random) {
        float[] hiss = new float[speech.length()];
        for (int n = 0; n < hiss.length; n++) {
            hiss[n] = (float) (rms * random.nextGaussian());
        }
        return new Mix(speech, new Audio(hiss, speech.sampleRate()));
    }

    public double snrDb(Weighting weighting) {
        return 20
                * Math.log10(ActiveLevel.of(weighting.apply(speech)).rms()
                        / weighting.apply(noise).rms());
    }

    /** The two together, in floating point, so nothing clips. */
    public Audio sum() {
        float[] sum = speech.samples().clone();
        float[] added = noise.samples();
        for (int n = 0; n < sum.length; n++) {
            sum[n] += added[n];
        }
        return new Audio(sum, speech.sampleRate());
    }
}
