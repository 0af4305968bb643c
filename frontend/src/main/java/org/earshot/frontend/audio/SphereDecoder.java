package org.earshot.frontend.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/** Reads NIST SPHERE: a header of text, with a name, a type and a value on each line. */
final class SphereDecoder {
    private static final int LARGEST_HEADER = 1 << 20;

    private SphereDecoder() {}

    static Pcm decode(ByteBuffer file) {
        int start = (int) number(Map.of("size", Bytes.text(file, 8, 8).strip()), "size", 0);
        if (start > LARGEST_HEADER) {
            throw new AudioException("the SPHERE header is damaged: it claims " + start + " bytes");
        }
        Map<String, String> fields = new HashMap<>();
        Bytes.text(file, 0, start)
                .lines()
                .map(line -> line.strip().split(" +", 3))
                .filter(words -> words.length == 3)
                .forEach(words -> fields.putIfAbsent(words[0], words[2]));
        String coding = fields.getOrDefault("sample_coding", "pcm");
        String order = fields.getOrDefault("sample_byte_format", "01");
        if (coding.contains("embedded") || order.contains("shortpack")) {
            throw new AudioException(
                    "this SPHERE file is compressed; convert it first, as" + " with: sph2pipe -f wav IN.sph OUT.wav");
        }
        SampleEncoding encoding =
                switch (coding) {
                    case "pcm" -> SampleEncoding.signed((int) number(fields, "sample_n_bytes", 2));
                    case "ulaw", "mu-law" -> SampleEncoding.MU_LAW;
                    case "alaw" -> SampleEncoding.A_LAW;
                    default -> throw SampleEncoding.unsupported("SPHERE in the coding '" + coding + "'");
                };
        int channels = (int) number(fields, "channel_count", 1);
        long count = number(fields, "sample_count", 0);
        file.order(order.startsWith("0") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        return new Pcm(
                encoding,
                channels,
                (int) number(fields, "sample_rate", 0),
                Bytes.sound(file, start, count == 0 ? -1 : count * channels * encoding.bytes()));
    }

    private static long number(Map<String, String> fields, String name, long usual) {
        String value = fields.getOrDefault(name, Long.toString(usual));
        if (!value.matches("\\d{1,9}(\\.\\d*)?")) {
            throw new AudioException("the SPHERE header is damaged: its " + name + " is not a number");
        }
        return Math.round(Double.parseDouble(value));
    }
}
