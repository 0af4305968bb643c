package org.earshot.corpora.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.corpora.corpus.Digits;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.Problems;
import org.earshot.corpora.transcript.Normalisation;

/** Checks what was read for sense. */
final class Plausibility {
    private static final Pattern ID = Pattern.compile(
            "(?i)\\d{3,}|(?=.*\\d)(?=.*[a-f])[-0-9a-f]{6,}|(s|sp|spk|spkr|speaker|talker|subject|p|user|id"
                    + "|f|m|session|utt)[-_]?\\d+");
    private static final Pattern STORAGE = Pattern.compile(
            "(?i)(wav|flac|mp3|audio|clip|recording|sound|speech|data|dataset|file|raw|clean|noisy|male|female"
                    + "|train|training|dev|development|val|valid|validation|test|testing|eval)s?(\\d+|[-_].*)?");
    private static final Set<String> COMMON_WORDS = Stream.concat(
                    Digits.WORDS.stream(), Line.words("oh yes no up down left right on off stop go").stream())
            .collect(Collectors.toSet());

    private Plausibility() {}

    /** Whether a folder is named for how its files are kept, and not for who says what. */
    static boolean namesStorage(String folder) {
        return STORAGE.matcher(folder).matches();
    }

    private static SortedSet<String> words(List<Utterance> utterances) {
        return utterances.stream().flatMap(one -> one.words().stream()).collect(Collectors.toCollection(TreeSet::new));
    }

    private static SortedSet<String> speakers(List<Utterance> utterances) {
        return utterances.stream()
                .map(Utterance::speaker)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean most(Set<String> names, Predicate<String> test) {
        return 2 * names.stream().filter(test).count() > names.size();
    }

    /** Why words that were taken from paths cannot be right, if they cannot. */
    static Optional<String> objection(List<Utterance> utterances) {
        Set<String> words = words(utterances);
        Set<String> speakers = speakers(utterances);
        Predicate<String> common = name -> COMMON_WORDS.contains(name.toLowerCase(Locale.ROOT));
        if (most(words, ID.asMatchPredicate().or(Plausibility::namesStorage))) {
            return Optional.of(
                    "the words would be " + Problems.some(words) + ", which look like ids or folders' names");
        }
        return most(speakers, common) && !most(words, common)
                ? Optional.of(
                        "the words would be " + Problems.some(words) + " and the speakers " + Problems.some(speakers))
                : Optional.empty();
    }

    /** Rejects what cannot be, merges what must be the same, and warns of what is odd. */
    static void check(CorpusBuilder corpus) {
        rejectContradictions(corpus);
        mergeSpeakers(corpus);
        List<Utterance> all = corpus.utterances();
        Set<String> words = words(all);
        Set<String> speakers = speakers(all);
        if (words.size() == 1 && all.size() > 1) {
            corpus.warn("every utterance has the same one word, " + Problems.some(words));
        }
        if (most(
                words,
                ID.asMatchPredicate().or(word -> word.matches(".*\\p{L}.*\\d.*|0\\d+") || Folder.isAudio(word)))) {
            corpus.warn(
                    "the words look like ids: " + Problems.some(words) + "; if they are, see --layout and --columns");
        }
        if (speakers.size() == 1 && all.size() > 1) {
            corpus.warn(
                    "there is only one speaker, " + Problems.some(speakers) + ", so no result will hold for others");
        }
        List<String> wordless = all.stream()
                .filter(one -> one.words().isEmpty())
                .map(Utterance::id)
                .toList();
        if (!words.isEmpty() && !wordless.isEmpty()) {
            corpus.warn("some utterances have no words (" + wordless.size() + "): " + Problems.some(wordless));
        }
        long nameless = all.stream().filter(one -> one.speaker().isEmpty()).count();
        if (!speakers.isEmpty() && nameless > 0) {
            corpus.warn(nameless + " of the " + all.size() + " utterances have no speaker");
        }
        List<String> alike = alike(words, word -> String.join(" ", Normalisation.basic(List.of(word))));
        if (!alike.isEmpty()) {
            corpus.warn("words that differ only in case or punctuation count as different words ("
                    + Problems.some(alike) + "); --normalise basic merges them");
        }
    }

    private static List<String> alike(Set<String> names, UnaryOperator<String> fold) {
        return names.stream().collect(Collectors.groupingBy(fold, TreeMap::new, Collectors.toList())).values().stream()
                .filter(group -> group.size() > 1)
                .map(group -> String.join(" / ", group))
                .toList();
    }

    /** Left apart, one speaker could be both trained on and tested. */
    private static void mergeSpeakers(CorpusBuilder corpus) {
        Set<String> speakers = speakers(corpus.utterances());
        UnaryOperator<String> fold = name -> name.toLowerCase(Locale.ROOT);
        List<String> alike = alike(speakers, fold);
        if (!alike.isEmpty()) {
            corpus.warn("speakers whose names differ only in case are taken to be one (" + Problems.some(alike) + ")");
            Map<String, String> usual =
                    speakers.stream().collect(Collectors.toMap(fold, name -> name, (first, last) -> last));
            corpus.change(one -> new Utterance(
                    one.id(),
                    usual.getOrDefault(fold.apply(one.speaker()), ""),
                    one.words(),
                    one.recording(),
                    one.part(),
                    one.columns()));
        }
    }

    private static void rejectContradictions(CorpusBuilder corpus) {
        Map<Recording, CorpusBuilder.Placed> firsts = new HashMap<>();
        for (CorpusBuilder.Placed one : corpus.placed()) {
            Utterance utterance = one.utterance();
            CorpusBuilder.Placed first = firsts.computeIfAbsent(utterance.recording(), recording -> one);
            if (utterance.words().contains("{") && utterance.words().contains("/")) {
                corpus.reject(one, "alternatives, as in { a / b }, cannot be trained on; keep one");
            } else if (!first.utterance().words().equals(utterance.words())) {
                corpus.reject(
                        one,
                        "the same recording has other words at " + first.place()
                                + "; if these are segments or channels of it, give their start and end, or channel");
            } else if (first.utterance().part() != utterance.part()) {
                corpus.warnOnce(
                        "leak",
                        one.place() + ": the same recording is also in the "
                                + first.utterance().part().label() + " part, at " + first.place());
            }
        }
    }
}
