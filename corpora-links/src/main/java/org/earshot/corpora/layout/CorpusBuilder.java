package org.earshot.corpora.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Splits;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.TextDecoder;

/** Gathers what a layout finds, every problem with it, and which of the folder's files it accounts for. */
final class CorpusBuilder {
    /** An utterance, and the file and line that name it. */
    record Placed(String place, Utterance utterance) {}

    private final Map<String, Placed> utterances = new LinkedHashMap<>();
    private final Map<String, String> firstLists = new HashMap<>();
    private final Map<Corpus.Extra, Path> files = new EnumMap<>(Corpus.Extra.class);
    private final Set<String> problems = new LinkedHashSet<>();
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private final Set<Path> accounted = new HashSet<>();
    private final Set<String> ofUnsaidPart = new HashSet<>();
    private final Locator locator;
    private final TextDecoder text;

    CorpusBuilder(Folder folder) {
        text = folder.text();
        locator = new Locator(folder, this::warnOnce);
    }

    /** An id or speaker's name that is safe in a transcript file, where spaces and brackets have a meaning. */
    static String safeName(String name) {
        return String.join("_", Line.words(name.replaceAll("[()/]", " ")));
    }

    /** The recording that a list names. */
    Path locate(Path list, String written) {
        Path file = locator.locate(list, written);
        accountFor(file);
        return file;
    }

    /** Notes that a file is understood, whether or not it gives an utterance. */
    void accountFor(Path file) {
        if (accounted.add(Folder.canonical(file))) {
            text.reportInput(file);
        }
    }

    boolean accountsFor(Path file) {
        return accounted.contains(Folder.canonical(file));
    }

    /**
     * Adds an utterance, unless its id is taken or its file is missing.
     *
     * @param place the file, and the line if any, that names it
     */
    void add(String place, Utterance utterance) {
        Path file = utterance.recording().file();
        accountFor(file);
        if (!Files.isRegularFile(file)) {
            problem(place + ": no such audio file: " + file);
        } else if (utterances.putIfAbsent(utterance.id(), new Placed(place, utterance)) != null) {
            problem(place + ": the id '" + utterance.id() + "' is used twice");
        }
    }

    /**
     * Adds an utterance from one of several lists, which may be subsets of each other or number their rows alike.
     *
     * @param list a name for the list
     * @param part what the list says, which replaces the utterance's
     */
    void addListed(String place, Utterance utterance, String list, Optional<Part> part) {
        Utterance listed = utterance.in(part.orElse(Part.TRAIN));
        String id = listed.id();
        Placed first = utterances.get(id);
        if (first == null) {
            firstLists.put(id, list);
            if (part.isEmpty()) {
                ofUnsaidPart.add(id);
            }
            add(place, listed);
        } else if (list.equals(firstLists.get(id))) {
            add(place, listed);
        } else if (!first.utterance().recording().equals(listed.recording())
                || !first.utterance().words().equals(listed.words())) {
            add(
                    place,
                    new Utterance(
                            id + "_" + safeName(list),
                            listed.speaker(),
                            listed.words(),
                            listed.recording(),
                            listed.part(),
                            listed.columns()));
        } else if (part.isPresent()) {
            boolean said = !ofUnsaidPart.remove(id);
            if (said && first.utterance().part() != listed.part()) {
                warnOnce(
                        "two parts",
                        place + ": utterances such as '" + id + "' are listed for both "
                                + first.utterance().part().label() + " and "
                                + listed.part().label() + "; they are kept out of training");
            }
            if (!said || listed.part().compareTo(first.utterance().part()) > 0) {
                utterances.put(id, new Placed(place, listed));
            }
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

    /** A stretch of a recording, in seconds. An end of -1 is the file's. */
    static Recording stretch(Recording whole, double start, double end, String place) {
        if (!(start >= 0) || !(end == -1 || end > start)) {
            throw new InputException(place + ": a segment must start at 0 or later, and end after that");
        }
        return whole.between(start, end == -1 ? Double.POSITIVE_INFINITY : end);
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
            e.problems().forEach(this::problem);
        }
    }

    boolean hasId(String id) {
        return utterances.containsKey(id);
    }

    void add(Corpus.Extra role, List<Path> candidates) {
        candidates.forEach(this::accountFor);
        candidates.stream().findFirst().ifPresent(file -> files.putIfAbsent(role, file));
    }

    void problem(String message) {
        problems.add(message);
    }

    void warn(String message) {
        warnOnce(message, message);
    }

    /** Of one kind of warning, the first is enough. */
    void warnOnce(String kind, String message) {
        warnings.putIfAbsent(kind, message);
    }

    List<Placed> placed() {
        return List.copyOf(utterances.values());
    }

    List<Utterance> utterances() {
        return utterances.values().stream().map(Placed::utterance).toList();
    }

    void change(UnaryOperator<Utterance> change) {
        utterances.replaceAll((id, old) -> new Placed(old.place(), change.apply(old.utterance())));
    }

    /** Leaves an utterance out after all. */
    void reject(Placed one, String cause) {
        utterances.remove(one.utterance().id());
        problem(one.place() + ": " + cause);
    }

    /** A corpus in which everything is training data has no split of its own, and is given one. */
    Corpus build(String name, String layout) {
        Corpus corpus = new Corpus(name, layout, "the corpus's own", utterances(), files, List.copyOf(problems))
                .warningOf(List.copyOf(warnings.values()));
        return corpus.part(Part.TRAIN).size() == utterances.size() ? Splits.bySpeaker(corpus) : corpus;
    }
}
