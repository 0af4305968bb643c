package org.earshot.recipes.speech;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.eval.table.Cell;

/** What was read, in few enough words that a person will notice a misreading. */
@API(status = API.Status.INTERNAL)
public final class CorpusSummary {
    private static final int MOST_WORDS = 12;

    private CorpusSummary() {}

    /** Says in one line what the corpus is, and passes its warnings on. */
    public static void announce(Corpus corpus, Consumer<String> notes, Consumer<String> warnings) {
        samples(corpus).stream()
                .findFirst()
                .ifPresent(sample -> notes.accept("corpus " + corpus.name() + ": "
                        + corpus.utterances().size() + " utterances, "
                        + corpus.vocabulary().size() + " words, "
                        + (corpus.speakers().isEmpty()
                                ? "unknown"
                                : corpus.speakers().size()) + " speakers; for example " + sample));
        corpus.warnings().forEach(warnings);
    }

    /** The file, words and speaker of the first, the middle and the last utterance. */
    public static List<String> samples(Corpus corpus) {
        List<Utterance> all = corpus.utterances();
        return IntStream.of(0, all.size() / 2, all.size() - 1)
                .filter(index -> !all.isEmpty())
                .distinct()
                .mapToObj(all::get)
                .map(one -> place(one.recording()) + " \"" + first(one.words()) + "\" by "
                        + (one.speaker().isEmpty() ? "an unknown speaker" : one.speaker()))
                .toList();
    }

    /** Some words, cut short if they are many. */
    public static String first(Collection<String> words) {
        return words.stream().limit(MOST_WORDS).collect(Collectors.joining(" "))
                + (words.size() > MOST_WORDS ? " ..." : "");
    }

    private static String place(Recording recording) {
        Path file = recording.file();
        return file.subpath(Math.max(0, file.getNameCount() - 3), file.getNameCount())
                + (recording.channel() > 0 ? ", channel " + recording.channel() + "," : "")
                + (recording.isWholeFile()
                        ? ""
                        : " from " + Cell.format(recording.startSeconds(), 2)
                                + (Double.isFinite(recording.endSeconds())
                                        ? " to " + Cell.format(recording.endSeconds(), 2)
                                        : "")
                                + " s");
    }
}
