package org.earshot.corpora.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Splits;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.text.Line;

/** Gathers what a layout finds, and every problem with it. */
final class CorpusBuilder {
    private final Map<String, Utterance> utterances = new LinkedHashMap<>();
    private final Map<Corpus.Extra, Path> files = new EnumMap<>(Corpus.Extra.class);
    private final List<String> problems = new ArrayList<>();

    /** An id or speaker's name that is safe in a transcript file, where spaces and brackets have a meaning. */
    static String safeName(String name) {
        return String.join("_", Line.words(name.replaceAll("[()]", " ")));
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
        Corpus corpus = new Corpus(name, layout, "the corpus's own", List.copyOf(utterances.values()), files, problems);
        return corpus.part(Part.TRAIN).size() == utterances.size() ? Splits.bySpeaker(corpus) : corpus;
    }
}
