package org.earshot.recipes.contender;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.WavWriter;
import org.earshot.frontend.file.FileErrors;
import org.earshot.frontend.process.internal.TemporaryFolder;

/** A temporary folder through which files go to another program and come back. It goes when it is closed. */
@API(status = API.Status.INTERNAL)
public final class Exchange implements AutoCloseable {
    private final TemporaryFolder folder;
    private final Path root;

    public Exchange() {
        try {
            folder = new TemporaryFolder();
            root = folder.path();
            Files.createDirectory(in());
            Files.createDirectory(out());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot use a temporary folder: " + FileErrors.describe(e), e);
        }
    }

    /** The name of a batch's file, from 0. A number gives away nothing of what was said. */
    public static String nameOf(int index) {
        return String.format(Locale.ROOT, "%04d", index + 1);
    }

    public Path in() {
        return root.resolve("in");
    }

    public Path out() {
        return root.resolve("out");
    }

    /** Where the program's messages go. */
    public Path log() {
        return root.resolve("log");
    }

    /** A place for a further file. */
    public Path resolve(String name) {
        return root.resolve(name);
    }

    /** The two folders, by the names that a command has for them. */
    public Map<String, Path> folders() {
        Map<String, Path> folders = new LinkedHashMap<>();
        folders.put("in", in());
        folders.put("out", out());
        return folders;
    }

    /** A WAV file of floats, or else of 16-bit samples that are turned down if they would clip. */
    public static byte[] encode(Audio audio, boolean rounded) {
        return rounded ? WavWriter.pcm16(audio.unclipped()) : WavWriter.float32(audio);
    }

    /** Where the program finds {@code NAME.wav}. */
    public Path wav(String name) {
        return in().resolve(name + ".wav");
    }

    public void offer(String name, byte[] wav) {
        try {
            Files.write(wav(name), wav);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + wav(name) + ": " + FileErrors.describe(e), e);
        }
    }

    @Override
    public void close() {
        folder.close();
    }

    /** Deletes a folder with all that it holds, following no link. */
    public static void delete(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot delete " + folder + ": " + FileErrors.describe(e), e);
        }
    }
}
