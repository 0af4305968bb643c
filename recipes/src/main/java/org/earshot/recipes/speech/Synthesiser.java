package org.earshot.recipes.speech;

import com.sun.speech.freetts.Voice;
import com.sun.speech.freetts.audio.NullAudioPlayer;
import com.sun.speech.freetts.en.us.cmu_us_kal.KevinVoiceDirectory;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.frontend.audio.Audio;

/** FreeTTS's one voice, made into many by its pitch, its pace and the length of its vocal tract. One thread. */
final class Synthesiser {
    static final int SAMPLE_RATE = 16000;

    /** Samples below this share of the peak are trimmed from a word's ends. */
    private static final double EDGE_LEVEL = 0.01;

    /**
     * How a word is said.
     *
     * @param tractPercent formants are this percentage of the original's
     */
    record Manner(double pitchHz, double durationScale, int tractPercent) {}

    private final ByteArrayOutputStream pcm = new ByteArrayOutputStream();
    private final Voice voice = Stream.of(new KevinVoiceDirectory().getVoices())
            .filter(candidate -> candidate.getName().equals("kevin16"))
            .findFirst()
            .orElseThrow();

    Synthesiser() {
        voice.setAudioPlayer(new NullAudioPlayer() {
            @Override
            public boolean write(byte[] bytes, int offset, int length) {
                pcm.write(bytes, offset, length);
                return true;
            }
        });
        voice.allocate();
    }

    /** Teaches the voice a word, in FreeTTS's phones with stress marks. */
    void define(String word, List<String> phones) {
        voice.getLexicon().addAddendum(word, null, phones.toArray(String[]::new));
    }

    Audio say(String word, Manner manner) {
        // Playing faster raises the formants; the pitch and the pace are set so as to come out right after it.
        double speed = manner.tractPercent() / 100.0;
        voice.setPitch((float) (manner.pitchHz() / speed));
        voice.setDurationStretch((float) (manner.durationScale() * speed));
        pcm.reset();
        voice.speak(word);
        ShortBuffer bigEndian = ByteBuffer.wrap(pcm.toByteArray()).asShortBuffer();
        float[] samples = new float[bigEndian.remaining()];
        for (int n = 0; n < samples.length; n++) {
            samples[n] = bigEndian.get(n);
        }
        return trimmed(new Audio(samples, SAMPLE_RATE / 100 * manner.tractPercent()))
                .resampled(SAMPLE_RATE);
    }

    private static Audio trimmed(Audio word) {
        float[] samples = word.samples();
        double peak = word.peak();
        IntSummaryStatistics loud = IntStream.range(0, samples.length)
                .filter(n -> Math.abs(samples[n]) >= EDGE_LEVEL * peak)
                .summaryStatistics();
        return word.slice(loud.getMin(), loud.getMax() + 1);
    }

    void close() {
        voice.deallocate();
    }
}
