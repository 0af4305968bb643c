package org.earshot.corpora.layout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.corpora.text.Headings;
import org.earshot.corpora.text.Problems;
import org.earshot.corpora.text.UserPaths;

/**
 * The files of a folder that a reading does not account for.
 *
 * @param transcripts those that seem to say what the recordings hold
 * @param lists those that name recordings and no more, or that are only named as lists are
 * @param strangers those of no known kind that lie among the recordings, and so may be recordings too
 */
record Leftovers(List<Path> recordings, List<Path> transcripts, List<Path> lists, List<Path> strangers) {
    private static final Pattern DOCUMENT =
            Pattern.compile("(?is)(readme|licen[cs]e|copying|citation|changes|notice|makefile).*"
                    + "|thumbs\\.db|desktop\\.ini|.*\\.(md|rst|pdf|html?|png|jpe?g|svg|ya?ml|py|sh|pl|ipynb"
                    + "|jar|java|class|model|npy|htk|mfc|ark|~\\d+~"
                    + "|zip|tar|tgz|tar\\.gz|md5|log|cfg|conf|filler|dic|dict|lm|arpa|gram|jsgf)");
    private static final Pattern TRANSCRIPT =
            Pattern.compile("(?is)(.*\\.(trn|stm|ctm|mlf|transcription|textgrid|eaf|trs|srt|vtt)"
                    + "|(text|prompts?|transcripts?|transcriptions?|labels)(\\.(txt|xlsx?|ods))?)(\\.gz)?");
    private static final Pattern LIST =
            Pattern.compile("(?is).*\\.([ct]sv|jsonl|scp|fileids|xlsx?|ods|parquet|arrow)(\\.gz)?");
    private static final Pattern SEPARATORS = Pattern.compile("[\\s,;|\"'(){}\\[\\]:*]+");

    static Leftovers of(Folder folder, CorpusBuilder corpus) {
        Leftovers left = new Leftovers(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Set<Path> withAudio = folder.audio().stream().map(UserPaths::folderOf).collect(Collectors.toSet());
        for (Path file : folder.files()) {
            String name = Folder.name(file);
            if (corpus.accountsFor(file) || DOCUMENT.matcher(name).matches()) {
                continue;
            }
            if (Folder.isAudio(name)) {
                left.recordings.add(file);
            } else if (TRANSCRIPT.matcher(name).matches() || isSidecar(file, folder) || mentions(file, folder, true)) {
                left.transcripts.add(file);
            } else if (LIST.matcher(name).matches() || mentions(file, folder, false)) {
                left.lists.add(file);
            } else if (withAudio.contains(UserPaths.folderOf(file))
                    && folder.text().glimpse(file).isEmpty()) {
                left.strangers.add(file);
            }
        }
        return left;
    }

    private static boolean isSidecar(Path file, Folder folder) {
        return !folder.audioNamed(Folder.stem(file)).isEmpty()
                && !folder.text().glimpse(file).isEmpty();
    }

    /** Whether a file's first lines name recordings, and say something about them. */
    static boolean listsRecordings(Path file, Folder folder) {
        return mentions(file, folder, true);
    }

    private static boolean mentions(Path file, Folder folder, boolean withMore) {
        List<String> lines = folder.text().glimpse(file);
        long naming = lines.stream()
                .filter(line -> {
                    // A checksum says nothing, and a path may hold spaces.
                    List<String> tokens = SEPARATORS
                            .splitAsStream(line)
                            .filter(token -> !token.matches("|\\p{XDigit}{32,}"))
                            .toList();
                    boolean onlyPath =
                            tokens.size() == 1 || (namesRecording(line, folder) && !line.matches(".*[,;|\t].*"));
                    return tokens.stream().anyMatch(token -> namesRecording(token, folder) || Folder.isAudio(token))
                            && !(withMore && onlyPath);
                })
                .count();
        // Indented JSON spreads an entry over several lines.
        return naming > 0 && (Headings.isJson(lines) || 3 * naming >= lines.size());
    }

    /** A small number or a plain word may happen to be a recording's name. */
    private static boolean namesRecording(String token, Folder folder) {
        String name = token.replaceFirst("^.*[/\\\\]", "");
        return Folder.isAudio(name)
                ? !folder.audioNamed(Folder.withoutExtension(name)).isEmpty()
                : !token.matches("\\d{1,2}|\\p{L}+") && !folder.audioNamed(name).isEmpty();
    }

    /** @param settled whether the user named the layout, and so needs no word about other lists */
    void warn(Folder folder, CorpusBuilder corpus, boolean settled) {
        BiConsumer<List<Path>, String> warn = (files, what) -> {
            if (!files.isEmpty()) {
                corpus.warn(what + " (" + files.size() + "): "
                        + Problems.some(files.stream().map(folder::relative).toList()));
            }
        };
        warn.accept(recordings, "recordings that this reading gives no words are left out");
        warn.accept(strangers, "files among the recordings that are not named as audio is are left out");
        if (!settled) {
            warn.accept(
                    Stream.concat(transcripts.stream(), lists.stream()).toList(),
                    "files that look like lists or transcripts were not read; --layout and --columns settle what is");
        }
    }
}
