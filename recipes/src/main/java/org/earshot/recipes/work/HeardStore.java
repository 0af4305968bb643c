package org.earshot.recipes.work;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.earshot.frontend.file.AtomicFile;
import org.earshot.recipes.contender.Fingerprint;
import org.earshot.recipes.folder.Json;

/**
 * All that one outside recogniser has heard in a run's folder, by the digest of each WAV file. Whatever else changes in
 * a recipe, the same sound is not sent twice. Each batch has a file of its own, so shards can share the folder.
 */
final class HeardStore {
    /**
     * The answer for one file.
     *
     * @param timing its share, by length, of the time that its batch took
     */
    record Heard(String text, Timing timing) {}

    /** What a file holds. */
    record Batch(Map<String, Heard> heard) {}

    private final Path folder;
    private final Set<String> filesRead = new HashSet<>();
    private final Map<String, Heard> known = new ConcurrentHashMap<>();

    HeardStore(Path folder) {
        this.folder = folder;
    }

    /** Takes in the batches that have been finished since the last call, by any process. */
    void refresh() {
        for (String name :
                new TreeSet<>(List.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0])))) {
            if (!AtomicFile.isDraft(folder.resolve(name)) && filesRead.add(name)) {
                Json.read(folder.resolve(name), Batch.class)
                        .map(Batch::heard)
                        .ifPresent(heard -> heard.forEach(known::putIfAbsent));
            }
        }
    }

    Optional<Heard> find(String digest) {
        return Optional.ofNullable(known.get(digest));
    }

    void keep(SortedMap<String, Heard> heard) {
        if (!heard.isEmpty()) {
            String name = JobFiles.shortened(Fingerprint.of(heard.keySet())) + ".json";
            AtomicFile.write(folder.resolve(name), Json.write(new Batch(heard)));
            filesRead.add(name);
            known.putAll(heard);
        }
    }
}
