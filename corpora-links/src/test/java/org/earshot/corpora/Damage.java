package org.earshot.corpora;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Spoils a file as a bad disk, a cut download or a careless edit would. */
public final class Damage {
    private static final byte[] SIGNS = "\"'{}[](),;:|\t\n\\-.0 \u00ff".getBytes(StandardCharsets.ISO_8859_1);

    private Damage() {}

    public static void to(Path file, long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] bytes = Files.readAllBytes(file);
        for (int edits = random.nextInt(1, 4); edits > 0 && bytes.length > 0; edits--) {
            int place = random.nextInt(bytes.length);
            switch (random.nextInt(4)) {
                case 0 -> bytes = Arrays.copyOf(bytes, place);
                case 1 -> bytes[place] = (byte) random.nextInt(256);
                default -> bytes[place] = SIGNS[random.nextInt(SIGNS.length)];
            }
        }
        Files.write(file, bytes);
    }

    /** A new folder below the build's own. */
    public static Path scratch() throws IOException {
        return Files.createTempDirectory(Files.createDirectories(Path.of("target", "properties")), "case")
                .toAbsolutePath();
    }
}
