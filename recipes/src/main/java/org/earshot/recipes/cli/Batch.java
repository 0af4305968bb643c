package org.earshot.recipes.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.earshot.corpora.layout.CorpusReader;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.UserPaths;
import org.earshot.frontend.audio.AudioException;
import org.earshot.frontend.file.FileNames;
import org.earshot.frontend.stage.FrontEndException;
import org.earshot.recipes.terminal.Terminal;

/** Audio files named on a command line. One that cannot be used is reported, and the others are still done. */
final class Batch {
    private static final int FILES_AT_ONCE = 32 * Runtime.getRuntime().availableProcessors();
    private static final long BYTES_AT_ONCE = 32 << 20;

    /**
     * A file to work on.
     *
     * @param key its name without the extension; with as many folders before it as tell it from the others
     */
    record Entry(Path file, String key) {
        /** The key as an utterance's id, which cannot hold spaces or brackets. */
        String id() {
            return String.join(
                    "_", Line.words(key.replace('(', ' ').replace(')', ' ').replace('/', ' ')));
        }
    }

    private final List<Entry> entries;
    private final Terminal terminal;
    private final Set<Path> realPaths = new HashSet<>();
    private int failures;

    /** A folder stands for the audio files below it. */
    Batch(List<Path> named, Terminal terminal) {
        this.terminal = terminal;
        Map<Path, Path> files = new LinkedHashMap<>();
        for (Path path : named) {
            List<Path> found = Files.isDirectory(path) ? CorpusReader.audioFiles(path) : List.of(path);
            if (found.isEmpty()) {
                throw new InputException(path + ": the folder holds no audio files");
            }
            found.forEach(file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file));
        }
        Map<String, List<Path>> namesakes = files.keySet().stream().collect(Collectors.groupingBy(FileNames::stem));
        entries = files.entrySet().stream()
                .map(file -> new Entry(
                        file.getValue(),
                        key(file.getKey(), namesakes.getOrDefault(FileNames.stem(file.getKey()), List.of()))))
                .toList();
        Map<String, Path> byId = new HashMap<>();
        for (Entry entry : entries) {
            Path other = byId.put(entry.id(), entry.file());
            if (other != null) {
                throw new InputException(
                        other + " and " + entry.file() + " would both be named " + entry.id() + "; rename one");
            }
        }
    }

    private static String key(Path file, List<Path> namesakes) {
        Path top = UserPaths.folderOf(file);
        for (Path other : namesakes) {
            while (!other.startsWith(top)) {
                top = UserPaths.folderOf(top);
            }
        }
        Path folder = UserPaths.folderOf(file);
        boolean twinBeside = namesakes.stream()
                .anyMatch(other ->
                        !other.equals(file) && UserPaths.folderOf(other).equals(folder));
        String name = twinBeside ? String.valueOf(file.getFileName()) : FileNames.stem(file);
        return top.relativize(folder).resolve(name).toString().replace('\\', '/');
    }

    /** Where each file's sound goes: a folder, or for a single input a WAV file. */
    Function<Entry, Path> wavFiles(Path out) {
        boolean toFile = isWavFile(out);
        if (toFile && entries.size() > 1) {
            throw new InputException("--out " + out + " names one file; several inputs need a folder");
        }
        return entry -> {
            Path file = toFile ? out : out.resolve(entry.key() + ".wav");
            requireNoInput(file);
            return file;
        };
    }

    static boolean isWavFile(Path out) {
        return FileNames.extension(out).equals("wav") && !Files.isDirectory(out);
    }

    /** Refuses to write over any of the batch's files. */
    void requireNoInput(Path output) {
        if (output.toFile().exists() && realPaths().contains(realPath(output))) {
            throw new InputException("--out would overwrite " + output);
        }
    }

    private synchronized Set<Path> realPaths() {
        if (realPaths.isEmpty()) {
            entries.stream()
                    .map(Entry::file)
                    .filter(Files::exists)
                    .map(Batch::realPath)
                    .forEach(realPaths::add);
        }
        return realPaths;
    }

    private static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    List<Entry> entries() {
        return entries;
    }

    /** Works on the files in parallel, a bounded number at a time, and hands on the results in order. */
    <T> void forEach(Function<Entry, T> work, BiConsumer<Entry, T> use) {
        for (int start = 0; start < entries.size(); ) {
            int end = start;
            for (long bytes = 0; end < entries.size() && end - start < FILES_AT_ONCE && bytes < BYTES_AT_ONCE; end++) {
                bytes += entries.get(end).file().toFile().length();
            }
            entries.subList(start, end).parallelStream()
                    .map(entry -> attempt(entry, work, use))
                    .toList()
                    .forEach(Runnable::run);
            start = end;
        }
    }

    private <T> Runnable attempt(Entry entry, Function<Entry, T> work, BiConsumer<Entry, T> use) {
        try {
            T result = work.apply(entry);
            return () -> use.accept(entry, result);
        } catch (AudioException | FrontEndException | InputException e) {
            String message = String.valueOf(e.getMessage());
            return () -> {
                failures++;
                terminal.error(message.startsWith(entry.file().toString()) ? message : entry.file() + ": " + message);
            };
        }
    }

    boolean allFailed() {
        return failures == entries.size();
    }

    /** The exit status. */
    int finish() {
        if (failures > 0 && entries.size() > 1) {
            terminal.error(failures + " of " + entries.size() + " files failed");
        }
        return failures == 0 ? Main.OK : Main.BAD_INPUT;
    }
}
