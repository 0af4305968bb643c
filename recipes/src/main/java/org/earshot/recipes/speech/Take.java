package org.earshot.recipes.speech;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.earshot.frontend.audio.Audio;

/**
 * What splicing needs to know of one recorded word. It holds no samples, so a corpus of any size can be measured once.
 *
 * @param from the first sample that is kept
 * @param to the sample after the last
 * @param offset its DC offset
 * @param rms of what is kept
 * @param background its silence or, if it has none, its quietest moment
 */
record Take(int from, int to, float offset, double rms, Background background, boolean hasSilence) {
    /** Kept on each side of the speech, for the crossfade. */
    private static final double GUARD_SECONDS = 0.02;

    private static final int QUIETEST_FRAMES = 2;

    static Take measure(Audio audio, boolean trim) {
        float offset = mean(audio.samples());
        Audio centred = shifted(audio, offset);
        Spectrogram spectrogram = new Spectrogram(centred);
        Optional<Endpointer.Span> speech = Endpointer.find(spectrogram);
        int guard = (int) (GUARD_SECONDS * audio.sampleRate());
        Optional<Endpointer.Span> kept = speech.filter(span -> trim);
        int from = kept.map(span -> Math.max(0, spectrogram.centre(span.first()) - guard))
                .orElse(0);
        int to = kept.map(span -> Math.min(audio.length(), spectrogram.centre(span.end() - 1) + guard))
                .orElse(audio.length());
        float[] background = spectrogram.mean(quiet(spectrogram, speech), Spectrogram.binCount(audio.sampleRate()));
        return new Take(
                from, to, offset, centred.slice(from, to).rms(), new Background(background), speech.isPresent());
    }

    /** The quieter half of the frames outside the speech, since the rest may hold a breath, a click or an echo. */
    private static List<Integer> quiet(Spectrogram spectrogram, Optional<Endpointer.Span> speech) {
        double[] power = spectrogram.band(0, Double.POSITIVE_INFINITY);
        List<Integer> outside = IntStream.range(0, power.length)
                .filter(t ->
                        speech.map(span -> t < span.first() || t >= span.end()).orElse(true))
                .boxed()
                .sorted(Comparator.comparingDouble(t -> power[t]))
                .toList();
        return outside.subList(0, speech.isPresent() ? outside.size() / 2 : Math.min(outside.size(), QUIETEST_FRAMES));
    }

    /** The part of the recording that is kept, without its offset. */
    Audio cut(Audio recording) {
        return shifted(recording.slice(from, to), offset);
    }

    private static float mean(float[] samples) {
        double sum = 0;
        for (float sample : samples) {
            sum += sample;
        }
        return samples.length == 0 ? 0 : (float) (sum / samples.length);
    }

    private static Audio shifted(Audio audio, float offset) {
        float[] samples = audio.samples().clone();
        for (int n = 0; n < samples.length; n++) {
            samples[n] -= offset;
        }
        return new Audio(samples, audio.sampleRate());
    }
}
