package org.earshot.corpora.corpus;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Ways to divide a corpus into its parts. None depends on a seed, so a test set stays the same from run to run. */
@API(status = API.Status.INTERNAL)
public final class Splits {
    /** Of every ten speakers or takes, in order: six train, two develop, two test. A short list gets tests first. */
    private static final List<Part> ROTA = Stream.of(0, 2, 0, 1, 0, 0, 2, 0, 1, 0)
            .map(index -> List.of(Part.TRAIN, Part.DEVELOPMENT, Part.TEST).get(index))
            .toList();

    private static final int HELD_OUT_EVERY = 5;
    private static final int MOST_NAMED = 8;

    private Splits() {}

    /** By speaker if there are at least two, so that test speakers are unseen; else by utterance. */
    public static Corpus bySpeaker(Corpus corpus) {
        List<String> speakers = corpus.speakers();
        if (speakers.size() < 2) {
            return byUtterance(
                    corpus.unfixed(), ", since fewer than two speakers are known; the parts may share speakers");
        }
        Map<String, Part> parts = new TreeMap<>();
        speakers.forEach(speaker -> parts.put(speaker, ROTA.get(parts.size() % ROTA.size())));
        String description = Stream.of(Part.values())
                .map(part -> part.label() + " "
                        + summary(speakers.stream()
                                .filter(name -> parts.get(name) == part)
                                .toList()))
                .collect(Collectors.joining("; ", "by speaker: ", ""));
        return corpus.unfixed().splitBy(utterance -> parts.getOrDefault(utterance.speaker(), Part.TRAIN), description);
    }

    /** By utterance, so that the parts share their speakers. */
    public static Corpus byUtterance(Corpus corpus) {
        return byUtterance(corpus.unfixed(), "; the parts share their speakers");
    }

    /** Each word's takes, or all utterances if they are not single words, are dealt out in turn. */
    private static Corpus byUtterance(Corpus corpus, String sharing) {
        boolean singleWords = corpus.isSingleWords();
        Map<List<String>, Integer> dealt = new HashMap<>();
        return corpus.splitBy(
                utterance -> {
                    int count = dealt.merge(singleWords ? utterance.words() : List.of(), 1, Integer::sum);
                    return ROTA.get((count - 1) % ROTA.size());
                },
                "by utterance, 60/20/20" + sharing);
    }

    /** By the number in the column {@code take}: development takes come first, then training, then test. */
    public static Corpus byTake(Corpus corpus, int firstTraining, int firstTest) {
        return corpus.unfixed()
                .splitBy(
                        utterance -> {
                            int take = Integer.parseInt(utterance.columns().getOrDefault("take", "0"));
                            return take < firstTraining ? Part.DEVELOPMENT : take < firstTest ? Part.TRAIN : Part.TEST;
                        },
                        "by take: development 0-" + (firstTraining - 1) + ", train " + firstTraining + "-"
                                + (firstTest - 1) + ", test from " + firstTest + "; the parts share their speakers");
    }

    /** If there is no development part, makes one of every fifth training speaker, or utterance if they are unknown. */
    public static Corpus withDevelopment(Corpus corpus) {
        if (!corpus.part(Part.DEVELOPMENT).isEmpty()) {
            return corpus;
        }
        List<Utterance> training = corpus.part(Part.TRAIN);
        boolean bySpeaker = training.stream().map(Utterance::speaker).distinct().count() >= HELD_OUT_EVERY;
        Function<Utterance, String> group = bySpeaker ? Utterance::speaker : Utterance::id;
        List<String> groups = training.stream().map(group).distinct().sorted().toList();
        Set<String> heldOut = IntStream.range(0, groups.size())
                .filter(i -> i % HELD_OUT_EVERY == HELD_OUT_EVERY / 2)
                .mapToObj(groups::get)
                .collect(Collectors.toSet());
        return corpus.splitBy(
                utterance -> utterance.part() == Part.TRAIN && heldOut.contains(group.apply(utterance))
                        ? Part.DEVELOPMENT
                        : utterance.part(),
                corpus.split() + "; development: " + heldOut.size() + (bySpeaker ? " speakers" : " utterances")
                        + " held out of training");
    }

    private static String summary(List<String> speakers) {
        return speakers.isEmpty() || speakers.size() > MOST_NAMED
                ? speakers.size() + " speakers"
                : String.join(", ", speakers);
    }
}
