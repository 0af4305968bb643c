package org.earshot.recipes.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.link.Digests;
import org.earshot.corpora.text.InputException;
import org.earshot.eval.result.Condition;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.recipe.ConditionPlan;
import org.earshot.recipes.recipe.Environment;
import org.earshot.recipes.recipe.Experiment;
import org.earshot.recipes.recipe.Token;
import org.earshot.recipes.speech.Materials;

/** An experiment with its data loaded and checked, and its replicates laid out. */
public final class Design {
    private final Experiment experiment;
    private final SpeechData speech;
    private final EnvironmentSimulator simulator;
    private final List<Partition> partitions;
    private final List<TestSet> tests;

    private Design(
            Experiment experiment,
            SpeechData speech,
            List<Partition> partitions,
            List<TestSet> tests,
            Materials materials) {
        this.experiment = experiment;
        this.speech = speech;
        this.partitions = partitions;
        this.tests = tests;
        experiment.frontEnds().forEach(frontEnd -> frontEnd.check(speech.sampleRate()));
        simulator = new EnvironmentSimulator(experiment.environments(), materials, speech.sampleRate());
    }

    /**
     * Lays a comparison out.
     *
     * @param repeats how many seeds to use, from this one on
     */
    public static Design of(
            Experiment experiment, long seed, int repeats, Materials materials, Consumer<String> warnings) {
        Set<Token> tokens =
                experiment.conditions().stream().map(ConditionPlan::token).collect(Collectors.toSet());
        SpeechData speech = new SpeechData(experiment, tokens, true, materials, warnings);
        List<Partition> partitions = speech.partitions(seed, repeats);
        List<TestSet> tests = new ArrayList<>();
        for (ConditionPlan condition : experiment.conditions()) {
            tests.addAll(TestSet.of(
                    condition,
                    partitions.stream()
                            .flatMap(partition ->
                                    partition
                                            .inEach(
                                                    experiment.speech().evaluate(),
                                                    condition.test().members())
                                            .stream())
                            .toList()));
        }
        if (experiment.report().strict()) {
            List<Condition> conditions = tests.stream().map(TestSet::condition).toList();
            experiment.report().tables().forEach(table -> table.checkConditions(conditions));
        }
        for (ConditionPlan condition : experiment.conditions()) {
            if (partitions.stream()
                    .anyMatch(partition -> partition
                            .dealt(Part.TRAIN, condition.train().members())
                            .isEmpty())) {
                throw new InputException("condition " + condition.name() + " has no training utterances");
            }
        }
        return new Design(experiment, speech, partitions, tests, materials);
    }

    /**
     * The job that trains the first front-end as the first condition would, on the corpus's own split, and tests
     * nothing.
     */
    public static Job training(
            Experiment experiment, Set<Token> tokens, long seed, Materials materials, Consumer<String> warnings) {
        SpeechData speech = new SpeechData(experiment, tokens, false, materials, warnings);
        List<Partition> partitions = speech.partitions(seed, 1);
        return new Job(
                new Design(experiment, speech, partitions, List.of(), materials),
                partitions.get(0),
                experiment.frontEnds().get(0),
                experiment.conditions().get(0).train(),
                List.of(),
                "");
    }

    public Experiment experiment() {
        return experiment;
    }

    public SpeechData speech() {
        return speech;
    }

    public EnvironmentSimulator simulator() {
        return simulator;
    }

    /** The columns of results, each with the hearings of every replicate. */
    public List<TestSet> tests() {
        return tests;
    }

    /** The replicates that the analysis pools. */
    public List<Partition> pooled() {
        return partitions.stream().filter(partition -> !isProtocol(partition)).toList();
    }

    /** The one training on all of a fixed split, where there are folds beside it. */
    public Optional<Partition> protocol() {
        return partitions.stream().filter(this::isProtocol).findFirst();
    }

    private boolean isProtocol(Partition partition) {
        return speech.foldCount() > 1 && partition.replicate().fold() == 0;
    }

    /**
     * Conditions that train alike share a job. A replicate's jobs come together, since they share audio, and within
     * them one front-end's, since they share features.
     *
     * @param build text that changes with any code that can change a result
     */
    public List<Job> jobs(String build) {
        return partitions.stream()
                .flatMap(partition -> jobs(partition, build).stream())
                .toList();
    }

    private List<Job> jobs(Partition partition, String build) {
        Map<List<Environment>, List<TestSet>> byTraining = tests.stream()
                .map(test -> test.within(partition.replicate()::equals))
                .filter(test -> !test.hearings().isEmpty())
                .collect(Collectors.groupingBy(
                        test -> test.plan().train().members(), LinkedHashMap::new, Collectors.toList()));
        List<Job> jobs = new ArrayList<>();
        for (Contender frontEnd : experiment.frontEnds()) {
            String common = String.join(
                    "\n", build, partition.fingerprint(), experiment.backEnd().toString(), frontEnd.fingerprint());
            byTraining.forEach((training, sets) -> {
                String tested = sets.stream()
                        .map(test -> test.condition() + " " + test.plan().by()
                                + test.plan().token()
                                + simulator.fingerprint(test.plan().test().members()))
                        .collect(Collectors.joining("\n"));
                String key = Digests.of(common + simulator.fingerprint(training) + tested);
                jobs.add(new Job(this, partition, frontEnd, sets.get(0).plan().train(), sets, key));
            });
        }
        return jobs;
    }
}
