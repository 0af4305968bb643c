package org.earshot.corpora.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.transcript.Transcript;
import org.earshot.corpora.transcript.TranscriptFormat;
import org.earshot.corpora.transcript.Transcripts;

/**
 * HTK's lists of audio files, with their words in master label files. The column {@code list} names every list that an
 * utterance is in, and an {@code utt2spk} file may give speakers.
 */
final class HtkLayout implements Layout {
    private static final String LABELS = "([^/]+/){0,2}[^/]+\\.mlf";
    private static final String LISTS = "([^/]+/){0,2}[^/]+\\.(scp|list|lst|flist)";

    private record Listed(Line line, Transcript transcript, Part part, Set<String> lists) {}

    @Override
    public String name() {
        return "htk";
    }

    @Override
    public String description() {
        return "HTK file lists (*.scp) with an MLF";
    }

    @Override
    public boolean recognises(Folder folder) {
        return !folder.matching(LABELS).isEmpty() && !folder.matching(LISTS).isEmpty();
    }

    @Override
    public void read(Folder folder, CorpusBuilder corpus) {
        Map<Path, Map<String, Transcript>> labels = new LinkedHashMap<>();
        folder.matching(LABELS)
                .forEach(file -> labels.put(
                        file,
                        Transcripts.read(file, TranscriptFormat.MLF, folder.text())
                                .byId(corpus::problem)));
        labels.keySet().forEach(corpus::accountFor);
        corpus.accountFor(folder.root().resolve("utt2spk"));
        Map<Path, Listed> listed = new LinkedHashMap<>();
        for (Path list : folder.matching(LISTS)) {
            corpus.accountFor(list);
            String name = Folder.withoutExtension(Folder.name(list).replaceFirst("\\.gz$", ""));
            Map<String, Transcript> own = labels.get(list.resolveSibling(name + ".mlf"));
            Part part = Part.inName(folder.relative(list)).orElse(Part.TRAIN);
            folder.text()
                    .lines(list)
                    .forEach(line -> corpus.attempt(() -> {
                        Path file = audio(line, corpus);
                        Transcript transcript = find(file, line, own != null ? List.of(own) : labels.values());
                        Listed first = listed.computeIfAbsent(
                                file, unseen -> new Listed(line, transcript, part, new TreeSet<>()));
                        if (first.part() != part) {
                            throw line.mistake("the file is also listed for "
                                    + first.part().label() + ", at "
                                    + first.line().place());
                        }
                        first.lists().add(CorpusBuilder.safeName(name));
                    }));
        }
        Map<String, Line> speakers =
                corpus.byFirstWord(folder.linesIfAny(folder.root().resolve("utt2spk")));
        Map<Path, String> ids = CorpusBuilder.idsOf(listed.keySet());
        listed.forEach((file, entry) -> {
            String speaker = Optional.ofNullable(speakers.get(Folder.withoutExtension(Folder.name(file))))
                    .map(Line::afterFirstWord)
                    .orElse("");
            corpus.add(
                    entry.line().place(),
                    new Utterance(
                            ids.getOrDefault(file, ""),
                            CorpusBuilder.safeName(speaker),
                            entry.transcript().words(),
                            Recording.of(file),
                            entry.part(),
                            Map.of("list", String.join(" ", entry.lists()))));
        });
    }

    /** A list made for HCopy has the feature file after the audio. */
    private static Path audio(Line line, CorpusBuilder corpus) {
        Path whole = corpus.locate(line.file(), line.text());
        return Files.exists(whole) || line.words().size() != 2
                ? whole
                : corpus.locate(line.file(), line.words().get(0));
    }

    /** The entry that matches most of the end of the path. */
    private static Transcript find(Path file, Line line, Collection<Map<String, Transcript>> labels) {
        String path = String.join(
                "_",
                Line.words(
                        Folder.withoutExtension(file.toAbsolutePath().toString().replace('\\', '/'))));
        for (String end = path; ; end = end.substring(end.indexOf('/') + 1)) {
            String id = end;
            List<Transcript> found = labels.stream()
                    .map(entries -> entries.get(id))
                    .filter(Objects::nonNull)
                    .toList();
            if (found.stream().map(Transcript::words).distinct().count() > 1) {
                throw line.mistake("'" + id + "' has different words at "
                        + found.stream().map(one -> one.line().place()).collect(Collectors.joining(" and "))
                        + "; name the right MLF after the list");
            }
            if (!found.isEmpty()) {
                return found.get(0);
            }
            if (!end.contains("/")) {
                throw line.mistake("no MLF has an entry for '" + id + "'");
            }
        }
    }
}
