package org.earshot.frontend.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Reads RIFF WAVE. The JDK's reader is not used: it rounds when it converts, says nothing of a truncated file, and lets
 * any installed MP3 provider claim the file first.
 */
final class WavDecoder {
    private static final int CHUNK_HEADER = 8;
    private static final int EXTENSIBLE = 0xfffe;

    /** A writer that cannot seek back leaves zero, or a length about this large or larger. */
    private static final long UNKNOWN_LENGTH = 0x7fff_0000L;

    private record Format(SampleEncoding encoding, int channels, int sampleRate) {}

    private WavDecoder() {}

    static Audio decode(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        Format format = null;
        long position = 12;
        while (position + CHUNK_HEADER <= bytes.length) {
            String name = new String(bytes, (int) position, 4, StandardCharsets.ISO_8859_1);
            long length = Integer.toUnsignedLong(file.getInt((int) position + 4));
            int start = (int) position + CHUNK_HEADER;
            int present = bytes.length - start;
            if (name.equals("fmt ")) {
                format = format(chunk(file, start, (int) Math.min(length, present)));
            } else if (name.equals("data") && format != null) {
                boolean headerCoversFile = Integer.toUnsignedLong(file.getInt(4)) + CHUNK_HEADER == bytes.length;
                boolean piped = length >= UNKNOWN_LENGTH || (length == 0 && !headerCoversFile);
                if (!piped && length > present) {
                    throw new AudioException(
                            "truncated: the header promises " + length + " bytes of sound and " + present + " follow");
                }
                ByteBuffer data = chunk(file, start, piped ? present : (int) length);
                return new Audio(format.encoding().mixDown(data, format.channels()), format.sampleRate());
            }
            position = start + length + length % 2;
        }
        throw new AudioException("truncated or damaged: no WAV " + (format == null ? "format" : "data") + " chunk");
    }

    private static ByteBuffer chunk(ByteBuffer file, int start, int length) {
        return file.slice(start, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static Format format(ByteBuffer chunk) {
        if (chunk.limit() < 16 || chunk.getShort(2) < 1) {
            throw new AudioException("the WAV format chunk is damaged");
        }
        int tag = Short.toUnsignedInt(chunk.getShort(0));
        if (tag == EXTENSIBLE && chunk.limit() >= 26) {
            tag = Short.toUnsignedInt(chunk.getShort(24));
        }
        int bits = chunk.getShort(14);
        List<SampleEncoding> candidates =
                switch (tag) {
                    case 1 ->
                        List.of(
                                SampleEncoding.UNSIGNED_8,
                                SampleEncoding.SIGNED_16,
                                SampleEncoding.SIGNED_24,
                                SampleEncoding.SIGNED_32);
                    case 3 -> List.of(SampleEncoding.FLOAT_32, SampleEncoding.FLOAT_64);
                    case 6 -> List.of(SampleEncoding.A_LAW);
                    case 7 -> List.of(SampleEncoding.MU_LAW);
                    default -> List.of();
                };
        for (SampleEncoding encoding : candidates) {
            if (encoding.bytes() == (bits + 7) / 8) {
                return new Format(encoding, chunk.getShort(2), chunk.getInt(4));
            }
        }
        throw new AudioException("WAV encoding " + tag + " with " + bits
                + " bits is not supported; convert it, as with: sox IN.wav -e signed -b 16 OUT.wav");
    }
}
