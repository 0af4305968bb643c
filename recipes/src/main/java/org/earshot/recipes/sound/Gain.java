package org.earshot.recipes.sound;

import java.util.random.RandomGenerator;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.frontend.audio.Audio;

/**
 * A recording level that differs between speakers and drifts within an utterance.
 *
 * @param driftDb the most that the level at an utterance's ends differs from that at its middle
 */
@API(status = API.Status.INTERNAL)
public record Gain(double minDb, double maxDb, double driftDb) {
    public Gain {
        if (minDb > maxDb) {
            throw new InputException("minDb is above maxDb");
        }
    }

    public Audio apply(Audio audio, RandomGenerator ofSpeaker, RandomGenerator ofUtterance) {
        double levelDb = minDb + (maxDb - minDb) * ofSpeaker.nextDouble();
        double drift = driftDb * ofUtterance.nextDouble(-1, 1);
        double gain = Math.pow(10, (levelDb - drift) / 20);
        double growth = Math.pow(10, 2 * drift / 20 / audio.length());
        float[] samples = new float[audio.length()];
        for (int n = 0; n < samples.length; n++) {
            samples[n] = (float) (audio.samples()[n] * gain);
            gain *= growth;
        }
        return new Audio(samples, audio.sampleRate());
    }
}
