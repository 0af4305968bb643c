package org.earshot.recipes.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apiguardian.api.API;

/** Text files that come with the program. */
@API(status = API.Status.INTERNAL)
public final class Resources {
    private Resources() {}

    /** The text at a path below {@code org/earshot/recipes}. */
    public static String text(String path) {
        try (InputStream in = Resources.class.getResourceAsStream("/org/earshot/recipes/" + path)) {
            return new String(Objects.requireNonNull(in, path).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
