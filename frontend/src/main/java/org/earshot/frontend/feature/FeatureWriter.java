package org.earshot.frontend.feature;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.StringJoiner;
import org.apiguardian.api.API;

/** Writes features as other toolkits read them. Values are 32-bit floats in every format. */
@API(status = API.Status.STABLE)
public final class FeatureWriter {
    private static final double HTK_UNITS_PER_SECOND = 1e7;
    private static final int NPY_PREFIX_BYTES = 10;
    private static final int NPY_ALIGNMENT = 64;
    private static final int FRAMES_AT_ONCE = 512;

    private FeatureWriter() {}

    /** An HTK parameter file: big-endian, uncompressed, with no checksum. */
    public static void htk(Features features, int kind, OutputStream out) throws IOException {
        out.write(ByteBuffer.allocate(12)
                .putInt(features.length())
                .putInt((int) Math.round(features.shiftSeconds() * HTK_UNITS_PER_SECOND))
                .putShort((short) (Float.BYTES * features.size()))
                .putShort((short) kind)
                .array());
        values(features, ByteOrder.BIG_ENDIAN, out);
    }

    /** One entry of a binary Kaldi archive. Entries may follow one another; a key holds no white space. */
    public static void ark(String key, Features features, OutputStream out) throws IOException {
        out.write((key + " \0BFM ").getBytes(UTF_8));
        out.write(ByteBuffer.allocate(10)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) Integer.BYTES)
                .putInt(features.length())
                .put((byte) Integer.BYTES)
                .putInt(features.size())
                .array());
        values(features, ByteOrder.LITTLE_ENDIAN, out);
    }

    /** A NumPy array of shape (frames, values). */
    public static void npy(Features features, OutputStream out) throws IOException {
        String header = "{'descr': '<f4', 'fortran_order': False, 'shape': (" + features.length() + ", "
                + features.size() + "), }";
        header += " ".repeat(Math.floorMod(-(NPY_PREFIX_BYTES + header.length() + 1), NPY_ALIGNMENT)) + "\n";
        out.write(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, (byte) header.length(), 0});
        out.write(header.getBytes(UTF_8));
        values(features, ByteOrder.LITTLE_ENDIAN, out);
    }

    /** A frame a line, with no header, and digits enough to give back the same floats. */
    public static void csv(Features features, OutputStream out) throws IOException {
        for (float[] frame : features.frames()) {
            StringJoiner line = new StringJoiner(",", "", "\n");
            for (float value : frame) {
                line.add(Float.toString(value));
            }
            out.write(line.toString().getBytes(UTF_8));
        }
    }

    private static void values(Features features, ByteOrder order, OutputStream out) throws IOException {
        int size = features.size();
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * size * Math.min(FRAMES_AT_ONCE, features.length()));
        FloatBuffer floats = bytes.order(order).asFloatBuffer();
        for (int start = 0; start < features.length(); start += FRAMES_AT_ONCE) {
            int count = Math.min(FRAMES_AT_ONCE, features.length() - start);
            for (int t = 0; t < count; t++) {
                floats.put(t * size, features.frames()[start + t]);
            }
            out.write(bytes.array(), 0, Float.BYTES * size * count);
        }
    }
}
