package org.earshot.frontend.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;

/** Reads AIFF, and the uncompressed kinds of AIFF-C. */
final class AiffDecoder {
    private static final int CHUNK_HEADER = 8;

    private AiffDecoder() {}

    static Pcm decode(ByteBuffer file) {
        int common = 0;
        int sound = 0;
        for (long position = 12; position + CHUNK_HEADER <= file.limit(); ) {
            int start = (int) position + CHUNK_HEADER;
            String name = Bytes.text(file, (int) position, 4);
            common = name.equals("COMM") ? start : common;
            sound = name.equals("SSND") ? start : sound;
            position = start + ((Integer.toUnsignedLong(file.getInt(start - 4)) + 1) & ~1L);
        }
        if (common == 0 || sound == 0) {
            throw new AudioException("truncated or damaged: no AIFF " + (common == 0 ? "COMM" : "SSND") + " chunk");
        }
        String kind = file.get(11) == 'C' ? Bytes.text(file, common + 18, 4).toLowerCase(Locale.ROOT) : "none";
        SampleEncoding encoding =
                switch (kind) {
                    case "none", "twos", "sowt", "in24", "in32" ->
                        SampleEncoding.signed((file.getShort(common + 6) + 7) / 8);
                    case "fl32" -> SampleEncoding.FLOAT_32;
                    case "fl64" -> SampleEncoding.FLOAT_64;
                    case "ulaw" -> SampleEncoding.MU_LAW;
                    case "alaw" -> SampleEncoding.A_LAW;
                    default -> throw SampleEncoding.unsupported("compressed AIFF-C");
                };
        // The rate is an 80-bit float: a biased exponent, then a mantissa that starts with its whole bit.
        double rate = Math.scalb((double) (file.getLong(common + 10) >>> 11), file.getShort(common + 8) - 16383 - 52);
        long skipped = CHUNK_HEADER + Integer.toUnsignedLong(file.getInt(sound));
        ByteBuffer data = Bytes.sound(file, sound + skipped, Bytes.lengthOrUnknown(file.getInt(sound - 4)) - skipped);
        return new Pcm(
                encoding,
                file.getShort(common),
                (int) Math.rint(rate),
                data.order(kind.equals("sowt") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN));
    }
}
