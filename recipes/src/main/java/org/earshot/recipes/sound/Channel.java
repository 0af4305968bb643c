package org.earshot.recipes.sound;

import java.util.function.DoubleUnaryOperator;
import org.apiguardian.api.API;
import org.earshot.frontend.audio.Audio;
import org.earshot.recipes.yaml.YamlNode;

/**
 * What lies between a microphone and a recogniser. In order: clipping, then the band, then the codec. The length and
 * the sample rate stay as they are.
 *
 * @param clipDb how far below the utterance's peak samples are cut off; 0 for no clipping
 */
@API(status = API.Status.INTERNAL)
public record Channel(double clipDb, Band band, Codec codec) {
    /** One that changes nothing. */
    public static final Channel CLEAR = new Channel(0, Band.FULL, Codec.NONE);

    /** The frequencies that pass. */
    public enum Band {
        FULL,
        /** 300 to 3400 Hz. */
        TELEPHONE
    }

    /** How samples are coded on the way. */
    public enum Codec {
        NONE,
        /** The eight bits of G.711. */
        MU_LAW
    }

    private static final int MU_LAW_BIAS = 132;

    /** Reads the three values, any of which may be absent. */
    public static Channel read(YamlNode clipDb, YamlNode band, YamlNode codec) {
        return new Channel(
                clipDb.or(0).number(0, 100),
                band.or("full").oneOf(Band.class),
                codec.or("none").oneOf(Codec.class));
    }

    public Audio apply(Audio audio) {
        double limit = clipDb > 0 ? audio.peak() * Math.pow(10, -clipDb / 20) : 0;
        Audio clipped = clipDb > 0 ? map(audio, sample -> Math.max(-limit, Math.min(limit, sample))) : audio;
        Audio limited = band == Band.TELEPHONE ? Weighting.TELEPHONE.apply(clipped) : clipped;
        return codec == Codec.MU_LAW ? map(limited, Channel::throughMuLaw) : limited;
    }

    /** G.711 keeps the five leading bits of a biased magnitude, and decodes to the middle of that step. */
    private static double throughMuLaw(double sample) {
        int biased = (int) Math.min(Short.MAX_VALUE, Math.round(Math.abs(sample)) + MU_LAW_BIAS);
        int step = Integer.highestOneBit(biased) >> 4;
        int decoded = biased - biased % step + (step >> 1) - MU_LAW_BIAS;
        return sample < 0 ? -decoded : decoded;
    }

    private static Audio map(Audio audio, DoubleUnaryOperator function) {
        float[] samples = new float[audio.length()];
        for (int n = 0; n < samples.length; n++) {
            samples[n] = (float) function.applyAsDouble(audio.samples()[n]);
        }
        return new Audio(samples, audio.sampleRate());
    }
}
