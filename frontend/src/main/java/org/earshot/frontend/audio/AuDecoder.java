package org.earshot.frontend.audio;

import java.nio.ByteBuffer;

/** Reads Sun's AU. */
final class AuDecoder {
    private AuDecoder() {}

    static Pcm decode(ByteBuffer file) {
        int code = file.getInt(12);
        SampleEncoding encoding =
                switch (code) {
                    case 1 -> SampleEncoding.MU_LAW;
                    case 2, 3, 4, 5 -> SampleEncoding.signed(code - 1);
                    case 6 -> SampleEncoding.FLOAT_32;
                    case 7 -> SampleEncoding.FLOAT_64;
                    case 27 -> SampleEncoding.A_LAW;
                    default -> throw SampleEncoding.unsupported("AU encoding " + code);
                };
        ByteBuffer data =
                Bytes.sound(file, Integer.toUnsignedLong(file.getInt(4)), Bytes.lengthOrUnknown(file.getInt(8)));
        return new Pcm(encoding, file.getInt(20), file.getInt(16), data);
    }
}
