package org.earshot.corpora.corpus;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;

/**
 * A corpus split several ways, so that a comparison can be repeated. Speakers are dealt into folds in the order of
 * their names, or utterances if fewer than two speakers are known. Each fold is tested once, by a model that has not
 * heard it. A corpus that fixes its own split keeps it, and each fold is left out of training in turn.
 */
@API(status = API.Status.INTERNAL)
public final class Folds {
    private static final int USUAL_COUNT = 5;
    private static final int MOST_SPEAKERS_ALONE = 6;

    private final Corpus corpus;
    private final boolean bySpeaker;
    private final String sharing;
    private final int count;
    private final Map<String, Integer> foldOfId = new HashMap<>();

    private Folds(Corpus corpus, OptionalInt wanted, boolean speakersApart) {
        this.corpus = corpus;
        List<Utterance> dealt = corpus.fixedSplit() ? corpus.part(Part.TRAIN) : corpus.utterances();
        List<String> speakers = dealt.stream()
                .map(Utterance::speaker)
                .filter(speaker -> !speaker.isEmpty())
                .distinct()
                .sorted()
                .toList();
        bySpeaker = speakersApart && speakers.size() > 1;
        sharing = speakersApart
                ? "; fewer than two speakers are known, so the parts may share speakers"
                : "; the parts share their speakers";
        int most = bySpeaker ? speakers.size() : dealt.size();
        count = wanted.orElse(
                Math.max(1, bySpeaker && most <= MOST_SPEAKERS_ALONE ? most : Math.min(most, USUAL_COUNT)));
        if (count < 1 || count > Math.max(1, most)) {
            throw new InputException("the corpus " + corpus.name() + " has " + most
                    + (corpus.fixedSplit() ? " training " : " ") + members() + ", which cannot make " + count
                    + " folds");
        }
        if (bySpeaker) {
            Map<String, Integer> foldOfSpeaker = new HashMap<>();
            speakers.forEach(speaker -> foldOfSpeaker.put(speaker, foldOfSpeaker.size() % count));
            // Speech from nobody in particular could be a test speaker's, so it is in no fold and always trains.
            dealt.forEach(one -> foldOfId.put(one.id(), foldOfSpeaker.getOrDefault(one.speaker(), -1)));
        } else {
            // In order of their words, so that every fold gets its share of each.
            dealt.stream()
                    .sorted(Comparator.comparing(one -> String.join(" ", one.words())))
                    .forEach(one -> foldOfId.put(one.id(), foldOfId.size() % count));
        }
    }

    /** Five folds, or one for each speaker if there are no more than six. */
    public static Folds of(Corpus corpus) {
        return new Folds(corpus, OptionalInt.empty(), true);
    }

    /**
     * A chosen number of folds. A single one is the corpus as it is already split.
     *
     * @throws InputException if there are too few speakers
     */
    public static Folds of(Corpus corpus, int count) {
        return new Folds(corpus, OptionalInt.of(count), true);
    }

    /**
     * Folds of utterances, so that every speaker is heard in training, as in a multi-speaker task.
     *
     * @param count empty for five
     */
    public static Folds sharingSpeakers(Corpus corpus, OptionalInt count) {
        return new Folds(corpus, count, false);
    }

    public int count() {
        return count;
    }

    /**
     * The corpus as one fold sees it.
     *
     * @param fold from 0
     * @param developing whether a development part is needed; if not, its speakers train
     * @throws InputException if a development part would leave nothing to train on
     */
    public Corpus split(int fold, boolean developing) {
        Objects.checkIndex(fold, count);
        if (count == 1) {
            return developing ? Splits.withDevelopment(corpus) : corpus;
        }
        if (corpus.fixedSplit()) {
            return leavingOut(fold, developing && corpus.part(Part.DEVELOPMENT).isEmpty());
        }
        if (developing && count < 3) {
            throw new InputException("two folds of " + corpus.name() + " leave no " + members()
                    + " for development; use three or more, or folds: 1");
        }
        return corpus.splitBy(
                utterance -> foldOf(utterance) == fold
                        ? Part.TEST
                        : developing && foldOf(utterance) == (fold + 1) % count ? Part.DEVELOPMENT : Part.TRAIN,
                count + " folds of " + members() + ", each tested once"
                        + (developing ? " and used once for development" : "")
                        + (bySpeaker ? "" : sharing));
    }

    private Corpus leavingOut(int fold, boolean forDevelopment) {
        List<Utterance> kept = corpus.utterances().stream()
                .filter(utterance -> forDevelopment || foldOf(utterance) != fold)
                .map(utterance -> foldOf(utterance) == fold ? utterance.in(Part.DEVELOPMENT) : utterance)
                .toList();
        return corpus.holding(kept)
                .splitBy(
                        Utterance::part,
                        corpus.split() + "; " + count + " trainings, each without one fold of the training " + members()
                                + (forDevelopment ? ", which is its development part" : ""));
    }

    private int foldOf(Utterance utterance) {
        return foldOfId.getOrDefault(utterance.id(), -1);
    }

    private String members() {
        return bySpeaker ? "speakers" : "utterances";
    }
}
