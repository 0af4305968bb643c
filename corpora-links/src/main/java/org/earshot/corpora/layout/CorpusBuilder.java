package org.earshot.corpora.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Splits;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.Sheet;

/** Gathers what a layout finds, and every problem with it. */
final class CorpusBuilder {
    private final Map<String, Utterance> utterances = new LinkedHashMap<>();
    private final Map<Corpus.Extra, Path> files = new EnumMap<>(Corpus.Extra.class);
    private final Set<String> problems = new LinkedHashSet<>();

    /** An id or speaker's name that is safe in a transcript file, where spaces and brackets have a meaning. */
    static String safeName(String name) {
        return String.join("_", Line.words(name.replaceAll("[()/]", " ")));
    }

    /**
     * Adds an utterance, unless its id is taken or its file is missing.
     *
     * @param place the file, and the line if any, that names it
     */
    void add(String place, Utterance utterance) {
        Path file = utterance.recording().file();
        if (!Files.isRegularFile(file)) {
            problem(place + ": no such audio file: " + file);
        } else if (utterances.putIfAbsent(utterance.id(), utterance) != null) {
            problem(place + ": the id '" + utterance.id() + "' is used twice");
        }
    }

    /** Each file's name without its extension, after as many of its folders as tell it from the others. */
    static Map<Path, String> idsOf(Collection<Path> files) {
        Map<Path, String> ids = new HashMap<>();
        Collection<Path> unnamed = files;
        for (int depth = 1; !unnamed.isEmpty(); depth++) {
            int steps = depth;
            Map<String, List<Path>> namesakes = unnamed.stream()
                    .collect(Collectors.groupingBy(file -> safeName(Folder.withoutExtension(
                            file.getNameCount() == 0
                                    ? ""
                                    : file.subpath(Math.max(0, file.getNameCount() - steps), file.getNameCount())
                                            .toString()
                                            .replace('\\', '/')))));
            List<Path> left = new ArrayList<>();
            namesakes.forEach((name, same) -> {
                if (same.size() == 1) {
                    ids.put(same.get(0), name);
                } else if (same.stream().allMatch(file -> file.getNameCount() <= steps)) {
                    same.forEach(file -> ids.put(file, safeName(file.toString())));
                } else {
                    left.addAll(same);
                }
            });
            unnamed = left;
        }
        return ids;
    }

    /** The part of a file between two times in a row, in seconds. An end of -1 is the file's. */
    static Recording stretch(Path file, Sheet.Row row, int startColumn, int endColumn) {
        double start = row.number(startColumn);
        double end = row.number(endColumn) == -1 ? Double.POSITIVE_INFINITY : row.number(endColumn);
        if (start < 0 || end <= start) {
            throw row.mistake("a segment must start at 0 or later, and end after that");
        }
        return new Recording(file, start, end, Optional.empty());
    }

    /** Lines by their first words, each of which must come once. */
    Map<String, Line> byFirstWord(List<Line> lines) {
        Map<String, Line> byKey = new LinkedHashMap<>();
        for (Line line : lines) {
            if (byKey.putIfAbsent(line.words().get(0), line) != null) {
                problem(line.place() + ": the id '" + line.words().get(0) + "' is used twice");
            }
        }
        return byKey;
    }

    /** Notes the refusal of one entry, so that the others are still read. */
    void attempt(Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            problem(String.valueOf(e.getMessage()));
        }
    }

    boolean hasId(String id) {
        return utterances.containsKey(id);
    }

    void add(Corpus.Extra role, List<Path> candidates) {
        candidates.stream().findFirst().ifPresent(file -> files.putIfAbsent(role, file));
    }

    void problem(String message) {
        problems.add(message);
    }

    /** A corpus in which everything is training data has no split of its own, and is given one. */
    Corpus build(String name, String layout) {
        Corpus corpus = new Corpus(
                name, layout, "the corpus's own", List.copyOf(utterances.values()), files, List.copyOf(problems));
        return corpus.part(Part.TRAIN).size() == utterances.size() ? Splits.bySpeaker(corpus) : corpus;
    }
}
