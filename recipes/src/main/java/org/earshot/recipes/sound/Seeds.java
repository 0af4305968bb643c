package org.earshot.recipes.sound;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.SplittableRandom;
import org.apiguardian.api.API;

/** Random numbers that depend on a seed and on what they are for, and never on the order of the work. */
@API(status = API.Status.INTERNAL)
public final class Seeds {
    private static final long FNV_PRIME = 0x100000001b3L;

    private Seeds() {}

    public static SplittableRandom random(long seed, String... purpose) {
        long hash = new SplittableRandom(seed).nextLong();
        for (byte next : String.join("\n", purpose).getBytes(UTF_8)) {
            hash = (hash ^ (next & 0xff)) * FNV_PRIME;
        }
        return new SplittableRandom(hash);
    }
}
