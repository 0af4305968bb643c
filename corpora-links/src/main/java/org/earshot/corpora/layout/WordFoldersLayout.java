package org.earshot.corpora.layout;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;

/**
 * A folder for each word, perhaps below {@code train} and {@code test}. A speaker is known from a folder inside the
 * word's, or from a name like those of Speech Commands. Folders that start with an underscore hold no words.
 */
final class WordFoldersLayout implements Layout {
    private static final Pattern PATH =
            Pattern.compile("(?i)(?:(train|training|dev|development|val|valid|validation|test"
                    + "|testing)/)?([^/_][^/]*)/(?:([^/]+)/)?(?:([^/]+)_nohash_)?[^/]+");

    @Override
    public String description() {
        return "a folder for each word, with its recordings inside";
    }

    @Override
    public boolean recognises(Folder folder) {
        return folder.audio().stream()
                        .map(file -> PATH.matcher(folder.relative(file)))
                        .filter(Matcher::matches)
                        .map(path -> path.group(2))
                        .distinct()
                        .count()
                > 1;
    }

    @Override
    public void read(Folder folder, CorpusBuilder corpus) {
        for (Path file : folder.audio()) {
            String relative = folder.relative(file);
            Matcher path = PATH.matcher(relative);
            if (path.matches()) {
                String speaker =
                        Objects.requireNonNullElse(path.group(3), Objects.requireNonNullElse(path.group(4), ""));
                corpus.add(
                        file.toString(),
                        new Utterance(
                                CorpusBuilder.safeName(Folder.withoutExtension(relative)),
                                CorpusBuilder.safeName(speaker),
                                List.of(CorpusBuilder.safeName(path.group(2))),
                                Recording.of(file),
                                Part.inName(Objects.requireNonNullElse(path.group(1), ""))
                                        .orElse(Part.TRAIN),
                                Map.of()));
            } else if (!relative.startsWith("_")) {
                corpus.problem(file + ": expected WORD/FILE or WORD/SPEAKER/FILE");
            }
        }
    }
}
