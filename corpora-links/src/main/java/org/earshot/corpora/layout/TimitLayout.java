package org.earshot.corpora.layout;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.transcript.Normalisation;
import org.jspecify.annotations.Nullable;

/**
 * TIMIT, as in {@code TRAIN/DR1/FCJF0/SA1.WAV}. The words are those of the {@code .WRD} file, which follow its
 * dictionary, or else of the {@code .TXT}. The columns are {@code dialect}, {@code sex} and {@code kind} (sa, si or
 * sx).
 */
final class TimitLayout implements Layout {
    private static final String RECORDINGS =
            "(?:.*/)?(dr\\d)/([mf]\\w{3}\\d)/(s[aix]\\d+)(?:\\.wav)?" + Folder.AUDIO_ENDING;
    private static final Pattern PATH = Pattern.compile(RECORDINGS);

    @Override
    public String name() {
        return "timit";
    }

    @Override
    public String description() {
        return "TIMIT's folders (DIALECT/SPEAKER/SENTENCE.WAV)";
    }

    @Override
    public boolean recognises(Folder folder) {
        return !folder.matching(RECORDINGS).isEmpty();
    }

    @Override
    public void read(Folder folder, CorpusBuilder corpus) {
        Map<String, Path> labels = new HashMap<>();
        for (Path file : folder.matching(
                ".*/s[aix]\\d+\\.(wrd|txt|phn)|(.*/)?doc/.*|(train|test)_data\\.csv|[^/]*\\.(txt|doc)")) {
            corpus.accountFor(file);
            labels.put(folder.relative(file).toLowerCase(Locale.ROOT), file);
        }
        Set<String> seen = new HashSet<>();
        for (Path file : folder.matching(RECORDINGS)) {
            String relative = folder.relative(file).toLowerCase(Locale.ROOT);
            Matcher path = PATH.matcher(relative);
            corpus.accountFor(file);
            // Some copies keep a converted SA1.WAV.wav beside each original.
            if (path.matches() && seen.add(relative.substring(0, path.end(3)))) {
                String base = relative.substring(0, path.end(3));
                String speaker = path.group(2);
                corpus.attempt(() -> corpus.add(
                        file.toString(),
                        new Utterance(
                                speaker + "-" + path.group(3),
                                speaker,
                                words(file, labels.get(base + ".wrd"), labels.get(base + ".txt"), folder),
                                Recording.of(file),
                                folder.partOfFolders(file).orElse(Part.TRAIN),
                                Map.of(
                                        "dialect",
                                        path.group(1),
                                        "sex",
                                        speaker.substring(0, 1),
                                        "kind",
                                        path.group(3).substring(0, 2)))));
            }
        }
    }

    private static List<String> words(Path audio, @Nullable Path words, @Nullable Path sentence, Folder folder) {
        if (words != null) {
            return SidecarLayout.words(words, folder.text());
        }
        if (sentence == null) {
            throw new InputException(audio + ": there is no .WRD or .TXT file beside it");
        }
        return Normalisation.basic(SidecarLayout.words(sentence, folder.text()));
    }
}
