package org.earshot.recipes.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.earshot.corpora.text.Line;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;
import org.earshot.eval.statistics.Resampling;
import org.earshot.frontend.audio.Audio;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.recipe.Token;
import org.earshot.recipes.report.Chapter;

/** One setting's hypotheses, aligned with what was said. */
record Scores(Setting setting, Map<Job, Outcome> outcomes, Results results) {
    static Scores of(Setting setting, Map<Job, Outcome> outcomes) {
        List<Result> results = new ArrayList<>();
        for (Contender frontEnd : setting.experiment().frontEnds()) {
            Map<String, List<String>> heard = new HashMap<>();
            outcomes.forEach(
                    (job, outcome) -> heard.putAll(job.frontEnd().equals(frontEnd) ? outcome.hypotheses() : Map.of()));
            for (TestSet test : setting.tests()) {
                List<String> hypotheses =
                        Objects.requireNonNull(heard.get(test.condition().name()));
                List<ScoredUtterance> utterances = IntStream.range(0, hypotheses.size())
                        .mapToObj(i -> score(setting, test, test.items().get(i), hypotheses.get(i)))
                        .toList();
                results.add(Result.of(frontEnd.name(), test.condition(), utterances));
            }
        }
        return new Scores(setting, outcomes, new Results(results));
    }

    private static ScoredUtterance score(Setting setting, TestSet test, Item item, String hypothesis) {
        Language language = setting.speech().language();
        Token token = test.plan().token();
        return new ScoredUtterance(
                item.id(),
                Aligner.SCLITE.align(
                        language.reference(item.clip().words(), token),
                        language.hypothesis(Line.words(hypothesis), token)));
    }

    /** Some results again, with a condition for each SNR within each of their own. */
    Results bySnr(Results some) {
        Map<String, String> snrs = new HashMap<>();
        setting.tests()
                .forEach(test -> test.items()
                        .forEach(item -> snrs.put(item.id(), item.columns().getOrDefault("snr", ""))));
        List<Result> divided = new ArrayList<>();
        for (Result result : some.all()) {
            Condition whole = result.condition();
            result.utterances().stream()
                    .collect(Collectors.groupingBy(
                            utterance -> snrs.getOrDefault(utterance.id(), ""), TreeMap::new, Collectors.toList()))
                    .forEach((snr, utterances) -> divided.add(Result.of(
                            result.system(),
                            new Condition(
                                    whole.name() + snr, whole.train(), whole.test(), whole.noise(), snr, whole.unit()),
                            utterances)));
        }
        return new Results(divided);
    }

    /** The utterances with most errors, each from other speech, and short enough to listen to. */
    List<Chapter.Failure> worst(String system, List<Condition> conditions, int count) {
        Map<String, Item> items = new HashMap<>();
        setting.tests().forEach(test -> test.items().forEach(item -> items.put(item.id(), item)));
        Set<String> shown = new HashSet<>();
        return conditions.stream()
                .flatMap(condition -> results.get(system, condition).orElseThrow().utterances().stream())
                .filter(utterance -> utterance.counts().errors() > 0)
                .sorted(Comparator.comparingLong(
                        utterance -> -utterance.counts().errors()))
                .filter(utterance -> shown.add(Resampling.UTTERANCE.groupOf(utterance)))
                .limit(count)
                .map(utterance -> {
                    Audio audio = setting.acoustics().audio(Objects.requireNonNull(items.get(utterance.id())));
                    return new Chapter.Failure(
                            system, utterance, audio.slice(0, Math.min(audio.length(), 30 * audio.sampleRate())));
                })
                .toList();
    }
}
