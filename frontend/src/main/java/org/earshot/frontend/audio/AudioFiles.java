package org.earshot.frontend.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Function;
import org.earshot.frontend.file.FileErrors;
import org.earshot.frontend.file.FileNames;

/** Reads recordings. The format is told from the content, and several channels are averaged into one. */
public final class AudioFiles {
    private static final Set<String> HEADERLESS_EXTENSIONS = Set.of("raw", "pcm", "08");

    private AudioFiles() {}

    /**
     * Reads WAV, MP3, Ogg Vorbis, or a MATLAB room response.
     *
     * @throws AudioException naming the file, if it is missing, empty, damaged or of another format
     */
    public static Audio read(Path file) {
        return read(file, bytes -> decode(file, bytes));
    }

    /** Reads 16-bit samples with no header. A WAV file is still read by its header, so that a batch may hold both. */
    public static Audio readHeaderless(Path file, int sampleRate, ByteOrder order) {
        return read(file, bytes -> {
            if (isWav(bytes)) {
                return WavDecoder.decode(bytes);
            }
            if (bytes.length % 2 != 0) {
                throw new AudioException("truncated, or not 16-bit samples: it has an odd number of bytes");
            }
            return new Audio(
                    SampleEncoding.SIGNED_16.mixDown(ByteBuffer.wrap(bytes).order(order), 1), sampleRate);
        });
    }

    private static Audio read(Path file, Function<byte[], Audio> decoder) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            if (bytes.length == 0) {
                throw new AudioException("the file is empty");
            }
            Audio audio = decoder.apply(bytes);
            if (audio.length() == 0) {
                throw new AudioException("it holds no samples");
            }
            if (!Double.isFinite(audio.energy())) {
                throw new AudioException("it holds samples that are NaN or infinite");
            }
            return audio;
        } catch (IOException e) {
            throw new AudioException(file + ": " + FileErrors.describe(e), e);
        } catch (AudioException e) {
            throw new AudioException(file + ": " + e.getMessage(), e);
        } catch (NoClassDefFoundError e) {
            throw new AudioException(file + ": the optional library with " + e.getMessage() + " is not installed", e);
        }
    }

    private static Audio decode(Path file, byte[] bytes) {
        if (isWav(bytes)) {
            return WavDecoder.decode(bytes);
        }
        if (holds(bytes, 0, "OggS")) {
            return VorbisDecoder.decode(bytes);
        }
        if (holds(bytes, 0, "MATLAB")) {
            return MatDecoder.decode(bytes);
        }
        // A bare MP3 frame starts with eleven ones, as does many a headerless sample, so the name must agree.
        String extension = FileNames.extension(file);
        if (holds(bytes, 0, "ID3") || extension.equals("mp3")) {
            return Mp3Decoder.decode(bytes);
        }
        throw new AudioException(
                HEADERLESS_EXTENSIONS.contains(extension)
                        ? "it has no header, so its sample rate must be given"
                        : "not a WAV, MP3, Ogg Vorbis or MATLAB file; if it is headerless, give its sample rate");
    }

    private static boolean isWav(byte[] bytes) {
        return holds(bytes, 0, "RIFF") && holds(bytes, 8, "WAVE");
    }

    private static boolean holds(byte[] bytes, int offset, String mark) {
        return bytes.length >= offset + mark.length()
                && new String(bytes, offset, mark.length(), StandardCharsets.ISO_8859_1).equals(mark);
    }
}
