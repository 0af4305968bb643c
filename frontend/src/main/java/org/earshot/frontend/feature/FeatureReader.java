package org.earshot.frontend.feature;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.FrontEndException;

/** Reads the features that other programs write. */
@API(status = API.Status.STABLE)
public final class FeatureReader {
    private static final int HTK_HEADER_BYTES = 12;
    private static final int HTK_COMPRESSED = 0x400;
    private static final Pattern NPY_TYPE = Pattern.compile("'descr': *'([<>])f([48])'");
    private static final Pattern NPY_SHAPE = Pattern.compile("'shape': *\\((\\d{1,9}), *(\\d{1,9}),? *\\)");

    private FeatureReader() {}

    /**
     * Reads an HTK file, compressed or not and in either byte order, or a NumPy array of shape (frames, values),
     * whichever the bytes are.
     *
     * @param shiftSeconds for NumPy, which does not record it
     * @throws FrontEndException if they are neither, are truncated, or hold a value that is not finite
     */
    public static Features read(byte[] bytes, double shiftSeconds) {
        if (bytes.length < HTK_HEADER_BYTES) {
            throw new FrontEndException("it is too short to be an HTK or NumPy file");
        }
        ByteBuffer file = ByteBuffer.wrap(bytes);
        if (new String(bytes, 1, 5, ISO_8859_1).equals("NUMPY")) {
            return new Features(npy(file.order(ByteOrder.LITTLE_ENDIAN)), shiftSeconds);
        }
        // HTK does not mark its byte order, but only one of the two makes the header fit the file.
        if (!fitsHtkHeader(file) && !fitsHtkHeader(file.order(ByteOrder.LITTLE_ENDIAN))) {
            file.order(ByteOrder.BIG_ENDIAN);
        }
        boolean compressed = (file.getShort(10) & HTK_COMPRESSED) != 0;
        int width = compressed ? Short.BYTES : Float.BYTES;
        if (file.getShort(8) % width != 0 || file.getInt(4) <= 0) {
            throw new FrontEndException("it is not an HTK file of feature vectors, nor a NumPy array");
        }
        int length = file.getInt(0);
        int size = file.getShort(8) / width;
        file.position(HTK_HEADER_BYTES);
        return new Features(
                compressed ? expanded(file, length, size) : values(file, length, size, width, false),
                file.getInt(4) / 1e7);
    }

    /** A checksum of two bytes may follow the frames. */
    private static boolean fitsHtkHeader(ByteBuffer file) {
        long spare = file.limit() - HTK_HEADER_BYTES - (long) file.getInt(0) * file.getShort(8);
        return file.getInt(4) > 0 && file.getShort(8) > 0 && (spare == 0 || spare == Short.BYTES);
    }

    /** A row of scales and a row of offsets come first, in floats, and count as four frames. */
    private static float[][] expanded(ByteBuffer data, int counted, int size) {
        if (counted < 4 || size < 1 || (long) counted * size > data.remaining() / Short.BYTES) {
            throw new FrontEndException(
                    "truncated or damaged: its header promises " + counted + " frames of " + size + " values");
        }
        float[][] scaling = values(data, 2, size, Float.BYTES, false);
        float[][] frames = new float[counted - 4][size];
        for (float[] frame : frames) {
            for (int i = 0; i < size; i++) {
                frame[i] = (data.getShort() + scaling[1][i]) / scaling[0][i];
                if (!Float.isFinite(frame[i])) {
                    throw new FrontEndException("damaged: value " + (i + 1) + " has a scale of " + scaling[0][i]);
                }
            }
        }
        return frames;
    }

    private static float[][] npy(ByteBuffer file) {
        int start = file.get(6) == 1 ? 10 : 12;
        long length = file.get(6) == 1 ? Short.toUnsignedInt(file.getShort(8)) : Integer.toUnsignedLong(file.getInt(8));
        if (start + length > file.limit()) {
            throw new FrontEndException("its NumPy header is truncated");
        }
        byte[] text = new byte[(int) length];
        file.position(start).get(text);
        String header = new String(text, ISO_8859_1);
        Matcher type = NPY_TYPE.matcher(header);
        Matcher shape = NPY_SHAPE.matcher(header);
        if (!type.find() || !shape.find()) {
            throw new FrontEndException("expected float32 or float64 of shape (frames, values), not " + header.strip());
        }
        file.order(type.group(1).equals("<") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        return values(
                file,
                Integer.parseInt(shape.group(1)),
                Integer.parseInt(shape.group(2)),
                Integer.parseInt(type.group(2)),
                header.contains("'fortran_order': True"));
    }

    private static float[][] values(ByteBuffer data, int length, int size, int width, boolean byColumn) {
        if (length < 0 || size < 1 || (long) length * size > data.remaining() / width) {
            throw new FrontEndException(
                    "truncated or damaged: its header promises " + length + " frames of " + size + " values");
        }
        float[][] frames = new float[length][size];
        for (int i = 0; i < length * size; i++) {
            float value = width == Float.BYTES ? data.getFloat() : (float) data.getDouble();
            int frame = byColumn ? i % length : i / size;
            if (!Float.isFinite(value)) {
                throw new FrontEndException("frame " + (frame + 1) + " holds " + value);
            }
            frames[frame][byColumn ? i / length : i % size] = value;
        }
        return frames;
    }
}
