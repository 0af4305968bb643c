package org.earshot.corpora.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.Problems;
import org.earshot.corpora.text.UserPaths;

/**
 * A folder for each word, perhaps below {@code train} and {@code test}. A speaker is known from a folder inside the
 * word's, or from the recordings' names. Speech Commands' own lists give its parts, and its noises are no word.
 */
final class WordFoldersLayout implements Layout {
    static final String PART = "(?i:train|training|dev|development|val|valid|validation|test|testing)";

    private static final String BELOW_PART = "(?<word>[^/]+)/(?:(?<speaker>[^/]+)/)?(?<name>[^/]+)";
    private static final Pattern IN_PARTS = Pattern.compile("(?<part>" + PART + ")/" + BELOW_PART);
    private static final Pattern UNDIVIDED = Pattern.compile("(?<part>)" + BELOW_PART);
    private static final Pattern NO_WORD = Pattern.compile("(?i)(.*/)?(_[^/]*|background[-_ ]?noise)/.*");
    /** Speech Commands writes SPEAKER_nohash_TAKE, and its Arabic twin SPEAKER_NO_TAKE. */
    private static final Pattern KNOWN_NAME = Pattern.compile("(.+)_(?:nohash|NO)_.*");

    @Override
    public String name() {
        return "word-folders";
    }

    @Override
    public String description() {
        return "a folder for each word, with its recordings inside";
    }

    /** The recordings of words by their paths, less the folders that they all share. */
    private static Map<Path, String> paths(Folder folder) {
        List<Path> files = folder.audio().stream()
                .filter(file -> !NO_WORD.matcher(folder.relative(file)).matches())
                .toList();
        Path top = files.isEmpty() ? folder.root() : UserPaths.folderOf(files.get(0));
        for (Path file : files) {
            while (!file.startsWith(top) && top.getNameCount() > 1) {
                top = UserPaths.folderOf(top);
            }
        }
        Map<Path, String> paths = new LinkedHashMap<>();
        for (Path file : files) {
            String shared = file.startsWith(top) ? folder.relative(top) : "";
            paths.put(file, folder.relative(file).substring(shared.isEmpty() ? 0 : shared.length() + 1));
        }
        return paths;
    }

    /**
     * The one shape that accounts for more of the paths, or of two that account for as many, the one with parts. So
     * beside {@code bus} and {@code car}, {@code train} is a word.
     */
    private static Pattern shapeOf(Collection<String> paths) {
        ToLongFunction<Pattern> fitting =
                shape -> paths.stream().filter(shape.asMatchPredicate()).count();
        return fitting.applyAsLong(IN_PARTS) >= fitting.applyAsLong(UNDIVIDED) ? IN_PARTS : UNDIVIDED;
    }

    @Override
    public boolean recognises(Folder folder) {
        Collection<String> paths = paths(folder).values();
        return paths.stream()
                        .map(shapeOf(paths)::matcher)
                        .filter(Matcher::matches)
                        .map(path -> path.group("word"))
                        .distinct()
                        .count()
                > 1;
    }

    @Override
    public void read(Folder folder, CorpusBuilder corpus) {
        Map<Path, String> paths = paths(folder);
        Map<Path, Part> listed = listedParts(folder, corpus);
        List<Path> noises =
                folder.audio().stream().filter(file -> !paths.containsKey(file)).toList();
        folder.audio().forEach(corpus::accountFor);
        if (!noises.isEmpty()) {
            corpus.warn("recordings in folders that name no word are left out (" + noises.size() + "): "
                    + Problems.some(noises.stream().map(folder::relative).toList()));
        }
        Pattern shape = shapeOf(paths.values());
        paths.forEach((file, relative) -> {
            Matcher path = shape.matcher(relative);
            if (!path.matches()) {
                corpus.problem(file + ": expected WORD/FILE or WORD/SPEAKER/FILE"
                        + (shape.equals(IN_PARTS) ? ", below a part as the others are" : ""));
                return;
            }
            if (path.group("part").isEmpty() && path.group("word").matches(PART)) {
                corpus.warn("the folder '" + path.group("word")
                        + "' is taken for a word, as those beside it are; if it is a part, say so, as"
                        + " in --layout '{split}/{word}/{take}.wav'");
            }
            Matcher name = KNOWN_NAME.matcher(path.group("name"));
            String speaker = Objects.requireNonNullElse(path.group("speaker"), name.matches() ? name.group(1) : "");
            corpus.add(
                    file.toString(),
                    new Utterance(
                            CorpusBuilder.safeName(Folder.withoutExtension(relative)),
                            CorpusBuilder.safeName(speaker),
                            List.of(CorpusBuilder.safeName(path.group("word"))),
                            Recording.of(file),
                            listed.getOrDefault(
                                    Folder.canonical(file),
                                    Part.inName(path.group("part")).orElse(Part.TRAIN)),
                            Map.of()));
        });
        suggestSpeakers(corpus);
    }

    private static Map<Path, Part> listedParts(Folder folder, CorpusBuilder corpus) {
        Map<Path, Part> parts = new HashMap<>();
        for (Path list : folder.matching("(.*/)?(training|validation|testing)_list\\.txt")) {
            corpus.accountFor(list);
            Part part = Part.inName(Folder.name(list)).orElseThrow();
            List<Line> lines = folder.text().lines(list);
            int missing = 0;
            for (Line line : lines) {
                Path file = Folder.canonical(UserPaths.resolve(UserPaths.folderOf(list), line.text()));
                missing += Files.exists(file) ? 0 : 1;
                if (parts.computeIfAbsent(file, first -> part) != part) {
                    corpus.problem(line.place() + ": '" + line.text() + "' is also listed for another part");
                }
            }
            if (missing > 0) {
                corpus.warn(
                        list + ": " + missing + " of the " + lines.size() + " recordings that it lists are not there");
            }
        }
        return parts;
    }

    /** A name's first field that recurs from word to word may be a speaker, or a date; only the user knows. */
    private static void suggestSpeakers(CorpusBuilder corpus) {
        List<Utterance> all = corpus.utterances();
        long fields = all.stream()
                .map(one -> Folder.stem(one.recording().file()).replaceFirst("[-_]\\d+$", ""))
                .distinct()
                .count();
        if (all.stream()
                        .allMatch(one -> one.speaker().isEmpty()
                                && Folder.stem(one.recording().file()).matches(".+[-_]\\d+"))
                && fields > 1
                && fields < all.size()) {
            corpus.warn("no speakers are known; if names such as "
                    + Folder.name(all.get(0).recording().file())
                    + " give them, say so, as in --layout '{word}/{speaker}_{take}.wav'");
        }
    }
}
