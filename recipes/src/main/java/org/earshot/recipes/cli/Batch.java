package org.earshot.recipes.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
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
    private final Subcommand.Call call;
    private int failures;

    /** A folder stands for the audio files below it. All are declared as inputs. */
    Batch(List<Path> named, Subcommand.Call call) {
        this.call = call;
        entries = entriesOf(filesOf(named));
        entries.forEach(entry -> call.files().reads(entry.file()));
    }

    /** A batch that writes audio. If its output lies in a folder that it reads, what it wrote before is left out. */
    static Batch writingTo(Path out, List<Path> named, Subcommand.Call call) {
        Path inner = OutputGuard.placeOf(out);
        List<Path> all = filesOf(named);
        boolean nested = Files.isDirectory(out)
                && named.stream()
                        .map(OutputGuard::placeOf)
                        .anyMatch(folder -> inner.startsWith(folder) && !inner.equals(folder));
        if (!nested) {
            return new Batch(all, call);
        }
        Map<Boolean, List<Path>> inside = all.stream()
                .collect(Collectors.partitioningBy(file -> !named.contains(file)
                        && OutputGuard.placeOf(UserPaths.folderOf(file)).startsWith(inner)));
        List<Path> others = inside.getOrDefault(false, List.of());
        // An older release kept no record, and its output is known by being just what would be written again.
        Set<Path> targets = entriesOf(others).stream()
                .map(entry -> out.resolve(entry.key() + ".wav"))
                .collect(Collectors.toSet());
        Set<Path> own = inside.getOrDefault(true, List.of()).stream()
                .filter(file -> {
                    Path below = out.resolve(inner.relativize(OutputGuard.placeOf(UserPaths.folderOf(file))))
                            .resolve(file.getFileName());
                    return targets.contains(below) || call.files().folder(out).made(below);
                })
                .collect(Collectors.toSet());
        if (own.isEmpty() || own.size() == all.size()) {
            return new Batch(all, call);
        }
        call.terminal()
                .note("files in " + out + " are taken for earlier output, and are not read (" + own.size() + ")");
        return new Batch(all.stream().filter(file -> !own.contains(file)).toList(), call);
    }

    private static List<Path> filesOf(List<Path> named) {
        List<Path> files = new ArrayList<>();
        for (Path path : named) {
            List<Path> found = Files.isDirectory(path) ? CorpusReader.audioFiles(path) : List.of(path);
            if (found.isEmpty()) {
                throw new InputException(path + ": the folder holds no audio files");
            }
            files.addAll(found);
        }
        return files;
    }

    private static List<Entry> entriesOf(List<Path> found) {
        Map<Path, Path> files = new LinkedHashMap<>();
        found.forEach(file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file));
        Map<String, List<Path>> namesakes = files.keySet().stream().collect(Collectors.groupingBy(FileNames::stem));
        List<Entry> entries = files.entrySet().stream()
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
        return entries;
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

    /** Declares where each file's sound goes: a folder, or for a single input a WAV file. */
    Function<Entry, Path> wavFiles(Path out) {
        if (!isWavFile(out)) {
            return filesIn(out, "wav");
        }
        if (entries.size() > 1) {
            throw new InputException("--out " + out + " names one file; several inputs need a folder");
        }
        return entry -> out;
    }

    /** Declares an output in a folder for each input. */
    Function<Entry, Path> filesIn(Path folder, String extension) {
        Function<Entry, Path> file = entry -> folder.resolve(entry.key() + "." + extension);
        call.files().writes("--out", folder, entries.stream().map(file).toList());
        return file;
    }

    static boolean isWavFile(Path out) {
        return FileNames.extension(out).equals("wav") && !Files.isDirectory(out);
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
                String problem = message.startsWith(entry.file().toString()) ? message : entry.file() + ": " + message;
                call.problems().add(problem);
                call.terminal().error(problem);
            };
        }
    }

    boolean allFailed() {
        return failures == entries.size();
    }

    /** The exit status. */
    int finish() {
        if (failures > 0 && entries.size() > 1) {
            call.terminal().error(failures + " of " + entries.size() + " files failed");
        }
        return failures == 0 ? Main.OK : Main.BAD_INPUT;
    }
}
