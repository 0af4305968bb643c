package org.earshot.corpora.layout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.corpora.text.UserPaths;
import org.earshot.corpora.transcript.Transcripts;

/**
 * A text file for each recording, with the same name: beside it, or in a parallel folder. A recording's folder is its
 * speaker.
 */
final class SidecarLayout implements Layout {
    /** HTK, TIMIT and Audacity put a start and an end before each label. */
    private static final Pattern TIMED = Pattern.compile("(\\d+(?:[.,]\\d+)?)\\s+(\\d+(?:[.,]\\d+)?)\\s+(\\S.*)");

    private static final Pattern SILENCE = Pattern.compile("sil[BE]?|sp|pau|h#");
    /** A smaller whole number is more likely a digit that was said than the sample where a label ends. */
    private static final int LEAST_END = 1000;

    private final String name;
    private final String ending;

    SidecarLayout(String name) {
        this.name = name;
        // LibriTTS has both this and an original.txt.
        ending = name.equals("txt") ? "(\\.normalized)?\\.txt" : "\\." + name;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return "a ." + name + " file for each recording";
    }

    /** By recording. Of several files with the right name, it is the one whose path differs in the fewest folders. */
    private Map<Path, Path> sidecars(Folder folder) {
        Pattern end = Pattern.compile("(?i)(" + Folder.AUDIO_ENDING + ")?" + ending + "(\\.gz)?$");
        Map<String, List<Path>> byStem = folder.matching(".*" + ending).stream()
                .collect(Collectors.groupingBy(
                        file -> end.matcher(Folder.name(file)).replaceFirst("")));
        Map<Path, Path> beside = new HashMap<>();
        Map<String, List<Path>> parallel = new HashMap<>();
        byStem.forEach((stem, files) -> files.forEach(file -> {
            beside.put(file.resolveSibling(stem), file);
            withOneFolderLeftOut(folder, file.resolveSibling(stem))
                    .forEach(key -> parallel.computeIfAbsent(key, first -> new ArrayList<>())
                            .add(file));
        }));
        Set<Path> withAudio = folder.audio().stream().map(UserPaths::folderOf).collect(Collectors.toSet());
        Map<Path, Path> sidecars = new LinkedHashMap<>();
        for (Path audio : folder.audio()) {
            Path stem = audio.resolveSibling(Folder.stem(audio));
            List<Path> found = beside.containsKey(stem)
                    ? List.of(beside.get(stem))
                    : withOneFolderLeftOut(folder, stem)
                            .flatMap(key -> parallel.getOrDefault(key, List.of()).stream())
                            .filter(file -> !withAudio.contains(UserPaths.folderOf(file)))
                            .distinct()
                            .toList();
            if (found.size() == 1) {
                sidecars.put(audio, found.get(0));
            }
        }
        return sidecars;
    }

    private static Stream<String> withOneFolderLeftOut(Folder folder, Path file) {
        List<String> steps = List.of(folder.relative(file).split("/", -1));
        return IntStream.range(0, steps.size() - 1)
                .mapToObj(i -> steps.subList(0, i) + "*" + steps.subList(i + 1, steps.size()));
    }

    @Override
    public boolean recognises(Folder folder) {
        return !sidecars(folder).isEmpty();
    }

    @Override
    public void read(Folder folder, CorpusBuilder corpus) {
        Map<Path, Path> sidecars = sidecars(folder);
        Map<Path, String> ids = CorpusBuilder.idsOf(sidecars.keySet());
        folder.matching(".*\\.original\\.txt|.*\\.(trans|book)\\.tsv").forEach(corpus::accountFor);
        sidecars.forEach((audio, sidecar) -> corpus.attempt(() -> {
            corpus.accountFor(audio);
            corpus.accountFor(sidecar);
            List<String> words = words(sidecar, folder.text());
            Part part = folder.partOfFolders(audio, words).orElse(Part.TRAIN);
            corpus.add(
                    sidecar.toString(),
                    new Utterance(
                            ids.getOrDefault(audio, ""),
                            speaker(audio, words, folder),
                            words,
                            Recording.of(audio),
                            part,
                            Map.of()));
        }));
    }

    /** The first folder that does not name a part, a kind of file, or what is said. */
    private static String speaker(Path audio, List<String> words, Folder folder) {
        List<String> steps = List.of(folder.relative(audio).split("/", -1));
        return steps.subList(folder.sharedFolders(), steps.size() - 1).stream()
                .filter(step -> !Plausibility.namesStorage(step) && !step.equalsIgnoreCase(String.join(" ", words)))
                .findFirst()
                .map(CorpusBuilder::safeName)
                .orElse("");
    }

    /** The words of plain text, or of labels with times. */
    static List<String> words(Path file, TextDecoder text) {
        List<Line> lines = text.lines(file);
        List<MatchResult> labels = lines.stream()
                .map(line -> TIMED.matcher(line.text()))
                .filter(Matcher::matches)
                .map(Matcher::toMatchResult)
                .toList();
        boolean timed = labels.stream()
                .map(label -> label.group(2))
                .anyMatch(end -> !end.matches("\\d+") || Double.parseDouble(end) >= LEAST_END);
        if (timed && labels.size() < lines.size()) {
            throw new InputException(file + ": some lines start with two times, and some do not");
        }
        // A lone number after a label is its score.
        return Transcripts.spoken(
                timed
                        ? labels.stream()
                                .flatMap(label ->
                                        Line.words(label.group(3).replaceFirst("\\s+-?\\d+\\.\\d+$", "")).stream())
                                .filter(word -> !SILENCE.matcher(word).matches())
                                .toList()
                        : lines.stream().flatMap(line -> line.words().stream()).toList());
    }
}
