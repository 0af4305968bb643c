package org.earshot.recipes.plan.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import org.apiguardian.api.API;
import org.earshot.corpora.link.Digests;
import org.earshot.frontend.audio.Audio;

/** What is kept of a recording once it has been recognised. */
@API(status = API.Status.INTERNAL)
public record AudioSummary(String digest, double seconds) {
    private static final int DIGITS = 24;

    /** Of its samples and its sample rate. */
    public static AudioSummary of(Audio audio) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Float.BYTES * audio.length())
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(audio.sampleRate()).asFloatBuffer().put(audio.samples());
        return new AudioSummary(digestOf(bytes.array()).substring(0, DIGITS), audio.seconds());
    }

    public static String digestOf(byte[] bytes) {
        MessageDigest digest = Digests.start();
        digest.update(bytes);
        return Digests.finish(digest);
    }
}
