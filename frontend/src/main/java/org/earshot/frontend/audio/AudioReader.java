package org.earshot.frontend.audio;

import java.nio.ByteOrder;
import java.nio.file.Path;

/**
 * Reads recordings with some settings. The format is told from the content. Instances are immutable.
 *
 * <pre>{@code Audio audio = AudioReader.DEFAULT.read(Path.of("speech.wav"));}</pre>
 */
public final class AudioReader {
    /** Averages the channels, and refuses files that have no header. */
    public static final AudioReader DEFAULT = new AudioReader(0, ByteOrder.LITTLE_ENDIAN);

    private final int headerlessRate;
    private final ByteOrder headerlessOrder;

    private AudioReader(int headerlessRate, ByteOrder headerlessOrder) {
        this.headerlessRate = headerlessRate;
        this.headerlessOrder = headerlessOrder;
    }

    /** A reader that takes a file with no known header for 16-bit samples. */
    public AudioReader headerless(int sampleRate, ByteOrder order) {
        Audio.requireSampleRate(sampleRate);
        return new AudioReader(sampleRate, order);
    }

    /** As {@link #headerless}, unless this reader already has a format for such files. */
    public AudioReader orHeaderless(int sampleRate, ByteOrder order) {
        return headerlessRate == 0 ? headerless(sampleRate, order) : this;
    }

    /**
     * Reads a whole file.
     *
     * @throws AudioException naming the file, if it is missing, empty, damaged or of an unknown format
     */
    public Audio read(Path file) {
        return headerlessRate == 0
                ? AudioFiles.read(file)
                : AudioFiles.readHeaderless(file, headerlessRate, headerlessOrder);
    }
}
