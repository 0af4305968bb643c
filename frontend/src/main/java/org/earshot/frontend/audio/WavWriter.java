package org.earshot.frontend.audio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apiguardian.api.API;

/** Writes mono WAV. */
@API(status = API.Status.STABLE)
public final class WavWriter {
    private static final int HEADER_BYTES = 44;
    private static final short PCM = 1;
    private static final short IEEE_FLOAT = 3;

    private WavWriter() {}

    /** 16-bit samples, rounded; those beyond the scale are clipped. */
    public static byte[] pcm16(Audio audio) {
        ByteBuffer file = ByteBuffer.allocate(HEADER_BYTES + audio.length() * Short.BYTES);
        putHeader(file, audio, PCM, Short.BYTES);
        for (float sample : audio.samples()) {
            file.putShort((short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(sample))));
        }
        return file.array();
    }

    /** 32-bit floating-point samples, which lose nothing and never clip. */
    public static byte[] float32(Audio audio) {
        ByteBuffer file = ByteBuffer.allocate(HEADER_BYTES + audio.length() * Float.BYTES);
        putHeader(file, audio, IEEE_FLOAT, Float.BYTES);
        for (float sample : audio.samples()) {
            file.putFloat(sample / 32768);
        }
        return file.array();
    }

    private static void putHeader(ByteBuffer file, Audio audio, short encoding, int sampleBytes) {
        int dataBytes = audio.length() * sampleBytes;
        file.order(ByteOrder.LITTLE_ENDIAN)
                .put("RIFF".getBytes(UTF_8))
                .putInt(HEADER_BYTES - 8 + dataBytes)
                .put("WAVEfmt ".getBytes(UTF_8))
                .putInt(16)
                .putShort(encoding)
                .putShort((short) 1)
                .putInt(audio.sampleRate())
                .putInt(audio.sampleRate() * sampleBytes)
                .putShort((short) sampleBytes)
                .putShort((short) (8 * sampleBytes))
                .put("data".getBytes(UTF_8))
                .putInt(dataBytes);
    }
}
