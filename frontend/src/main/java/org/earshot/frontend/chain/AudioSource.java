package org.earshot.frontend.chain;

import edu.cmu.sphinx.frontend.BaseDataProcessor;
import edu.cmu.sphinx.frontend.Data;
import edu.cmu.sphinx.frontend.DataEndSignal;
import edu.cmu.sphinx.frontend.DataProcessor;
import edu.cmu.sphinx.frontend.DataStartSignal;
import edu.cmu.sphinx.frontend.DoubleData;
import edu.cmu.sphinx.frontend.endpoint.SpeechEndSignal;
import edu.cmu.sphinx.frontend.endpoint.SpeechStartSignal;
import java.util.ArrayDeque;
import java.util.Queue;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.stage.Recording;
import org.jspecify.annotations.Nullable;

/** Gives a recording to a chain as one segment of speech: stock stages lose their last frames without its end. */
final class AudioSource extends BaseDataProcessor {
    private final Audio audio;
    private final int blockSize;
    private final Queue<Data> opening = new ArrayDeque<>();
    private final Queue<Data> closing = new ArrayDeque<>();
    private int position;

    AudioSource(Audio audio, int blockSize) {
        this.audio = audio;
        this.blockSize = blockSize;
        long milliseconds = Math.round(1000 * audio.seconds());
        opening.add(new DataStartSignal(audio.sampleRate(), 0));
        opening.add(new SpeechStartSignal(0));
        closing.add(new SpeechEndSignal(milliseconds));
        closing.add(new DataEndSignal(milliseconds, milliseconds));
    }

    /** For a chain that need not stream. */
    static AudioSource atOnce(Audio audio, DataProcessor chain) {
        AudioSource source = new AudioSource(audio, Recording.pieceFor(chain, audio.sampleRate()));
        Recording.announceOn((DataStartSignal) source.opening.element());
        return source;
    }

    /** How many samples have been taken. */
    int position() {
        return position;
    }

    @Override
    public @Nullable Data getData() {
        if (!opening.isEmpty()) {
            return opening.remove();
        }
        if (position == audio.length()) {
            return closing.poll();
        }
        float[] samples = audio.samples();
        double[] block = new double[Math.min(blockSize, samples.length - position)];
        for (int i = 0; i < block.length; i++) {
            block[i] = samples[position + i];
        }
        position += block.length;
        return new DoubleData(block, audio.sampleRate(), position - block.length);
    }
}
