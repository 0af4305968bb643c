package org.earshot.recipes.publication;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.transcript.Transcripts;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;
import org.earshot.eval.statistics.Replicate;
import org.earshot.eval.statistics.Resampling;
import org.earshot.frontend.audio.Audio;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.plan.Design;
import org.earshot.recipes.plan.Hearing;
import org.earshot.recipes.plan.Job;
import org.earshot.recipes.plan.Language;
import org.earshot.recipes.plan.Partition;
import org.earshot.recipes.plan.TestSet;
import org.earshot.recipes.recipe.Token;
import org.earshot.recipes.report.Chapter;
import org.earshot.recipes.scoring.Normaliser;
import org.earshot.recipes.work.Outcome;

/** One experiment's hypotheses, aligned with what was said. */
final class Scores {
    private record Cell(String system, Condition condition) {}

    private final Design design;
    private final Map<Job, Outcome> outcomes;
    private final Map<Job, List<Result>> byJob = new LinkedHashMap<>();
    private final Map<String, Hearing> hearings = new HashMap<>();
    private final Map<Condition, String> environments = new HashMap<>();
    private final Results pooled;

    Scores(Design design, Map<Job, Outcome> outcomes) {
        this.design = design;
        this.outcomes = outcomes;
        design.tests().forEach(test -> test.hearings().forEach(hearing -> hearings.put(hearing.id(), hearing)));
        design.tests().forEach(test -> environments.put(test.condition(), test.environment()));
        Normaliser rules = design.experiment().recognizer().normaliser();
        outcomes.forEach((job, outcome) -> byJob.put(
                job,
                job.tests().stream()
                        .map(test -> score(job, test, outcome, rules))
                        .toList()));
        pooled = results(design.pooled());
    }

    Design design() {
        return design;
    }

    Map<Job, Outcome> outcomes() {
        return outcomes;
    }

    /** Each job's results, in the order of its tests. */
    Map<Job, List<Result>> byJob() {
        return byJob;
    }

    /** The results that the analysis rests on. */
    Results results() {
        return pooled;
    }

    /** The pooled results of each repeat, from 1. */
    SortedMap<Integer, Results> byRepeat() {
        return design.pooled().stream()
                .collect(Collectors.groupingBy(
                        partition -> partition.replicate().repeat(),
                        TreeMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), this::results)));
    }

    /** The results of some replicates, pooled. */
    Results results(List<Partition> partitions) {
        Set<Replicate> wanted = partitions.stream().map(Partition::replicate).collect(Collectors.toSet());
        Map<Cell, List<ScoredUtterance>> cells = new HashMap<>();
        byJob.forEach((job, results) -> {
            if (wanted.contains(job.partition().replicate())) {
                results.forEach(result -> cells.computeIfAbsent(
                                new Cell(result.system(), result.condition()), first -> new ArrayList<>())
                        .addAll(result.utterances()));
            }
        });
        List<Result> results = new ArrayList<>();
        for (Contender frontEnd : design.experiment().frontEnds()) {
            for (TestSet test : design.tests()) {
                results.add(Result.of(
                        frontEnd.name(),
                        test.condition(),
                        cells.getOrDefault(new Cell(frontEnd.name(), test.condition()), List.of())));
            }
        }
        return new Results(results).inEnvironments(environments);
    }

    private Result score(Job job, TestSet test, Outcome outcome, Normaliser rules) {
        List<String> heard =
                Objects.requireNonNull(outcome.hypotheses().get(test.condition().name()));
        return Result.of(
                job.frontEnd().name(),
                test.condition(),
                IntStream.range(0, heard.size())
                        .mapToObj(i -> score(test, test.hearings().get(i), heard.get(i), rules))
                        .toList());
    }

    Hearing hearingOf(ScoredUtterance utterance) {
        return Objects.requireNonNull(hearings.get(utterance.id()));
    }

    private ScoredUtterance score(TestSet test, Hearing hearing, String hypothesis, Normaliser rules) {
        Language language = design.speech().language();
        Token token = test.plan().token();
        try {
            return new ScoredUtterance(
                    hearing.id(),
                    rules.align(
                            language.reference(hearing.utterance().words(), token),
                            language.hypothesis(Transcripts.spoken(Line.words(hypothesis)), token)));
        } catch (IllegalArgumentException e) {
            throw new InputException(hearing.id() + ": " + e.getMessage(), e);
        }
    }

    /** The errors of the first job, if it were scored by some rules. */
    long sampleErrors(Normaliser rules) {
        Map.Entry<Job, Outcome> first = outcomes.entrySet().iterator().next();
        return first.getKey().tests().stream()
                .mapToLong(test -> score(first.getKey(), test, first.getValue(), rules)
                        .counts()
                        .orElseThrow()
                        .errors())
                .sum();
    }

    /** Some results again, with a condition for each SNR within each of their own. */
    Results bySnr(Results some) {
        List<Result> divided = new ArrayList<>();
        for (Result result : some.all()) {
            Condition whole = result.condition();
            result.utterances().stream()
                    .collect(Collectors.groupingBy(
                            utterance -> hearingOf(utterance).columns().getOrDefault("snr", ""),
                            TreeMap::new,
                            Collectors.toList()))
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
        Set<String> shown = new HashSet<>();
        return conditions.stream()
                .flatMap(condition -> pooled.get(system, condition).orElseThrow().utterances().stream())
                .filter(utterance -> utterance.counts().errors() > 0)
                .sorted(Comparator.comparingLong(
                        utterance -> -utterance.counts().errors()))
                .filter(utterance -> shown.add(Resampling.UTTERANCE.groupOf(utterance)))
                .limit(count)
                .map(utterance -> {
                    Audio audio = design.simulator().audio(hearingOf(utterance));
                    return new Chapter.Failure(
                            system, utterance, audio.slice(0, Math.min(audio.length(), 30 * audio.sampleRate())));
                })
                .toList();
    }
}
