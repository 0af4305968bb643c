package org.earshot.recipes.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.text.InputException;
import org.earshot.eval.result.Condition;
import org.earshot.eval.statistics.Resampling;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.contender.Fingerprint;
import org.earshot.recipes.recipe.ConditionPlan;
import org.earshot.recipes.recipe.Experiment;
import org.earshot.recipes.recipe.OutsidePlan;
import org.earshot.recipes.recipe.Token;
import org.earshot.recipes.speech.Materials;

/** An experiment with its data loaded and checked, and its replicates laid out. */
@API(status = API.Status.INTERNAL)
public final class Design {
    private final Experiment experiment;
    private final SpeechData speech;
    private final EnvironmentSimulator simulator;
    private final List<Partition> partitions;
    private final List<TestSet> tests;
    private final String recognizer;

    private Design(
            Experiment experiment,
            SpeechData speech,
            List<Partition> partitions,
            List<TestSet> tests,
            Materials materials,
            Consumer<String> warnings) {
        this.experiment = experiment;
        this.speech = speech;
        this.partitions = partitions;
        this.tests = tests;
        experiment.frontEnds().forEach(frontEnd -> frontEnd.check(speech.sampleRate()));
        recognizer = experiment.recognizer() instanceof OutsidePlan outside
                ? checked(outside, warnings)
                : Fingerprint.of(experiment.backEnd());
        simulator = new EnvironmentSimulator(experiment.environments(), materials, speech.sampleRate());
    }

    private String checked(OutsidePlan outside, Consumer<String> warnings) {
        if (!outside.trains()
                && tests.stream()
                                .map(test -> test.condition().train())
                                .distinct()
                                .count()
                        > 1) {
            warnings.accept(
                    "a recogniser without train is the same in every condition, whatever the condition trains on");
        }
        int rate = outside.delivery().sampleRate();
        if (rate > speech.sampleRate()) {
            warnings.accept("the speech is at " + speech.sampleRate()
                    + " Hz, so it lacks some of the band of a recogniser that takes " + rate + " Hz");
        }
        return Fingerprint.of(outside.recognizer().fingerprint(speech.language().files(), warnings), outside.version());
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
        Set<String> names = new HashSet<>();
        for (TestSet test : tests) {
            if (!names.add(test.condition().name())) {
                throw new InputException("two conditions come to be named '"
                        + test.condition().name() + "'; rename one, or a label that it is divided by");
            }
        }
        if (experiment.report().strict()) {
            List<Condition> conditions = tests.stream().map(TestSet::condition).toList();
            experiment.report().tables().forEach(table -> table.checkConditions(conditions));
        }
        for (ConditionPlan condition : experiment.conditions()) {
            if (experiment.recognizer().trains()
                    && partitions.stream()
                            .anyMatch(partition -> partition
                                    .dealt(Part.TRAIN, condition.train().members())
                                    .isEmpty())) {
                throw new InputException("condition " + condition.name() + " has no training utterances");
            }
        }
        return new Design(experiment, speech, partitions, tests, materials, warnings);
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
                new Design(experiment, speech, partitions, List.of(), materials, warnings),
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

    /** Text that changes whenever its back end does; for an outside one, apart from its training. */
    public String recognizerFingerprint() {
        return recognizer;
    }

    /** What its intervals resample, unless there are folds. Speakers can be resampled only if several are known. */
    public Resampling resampling() {
        long speakers = partitions.stream()
                .flatMap(partition -> partition.speakers(experiment.speech().evaluate()).stream())
                .distinct()
                .count();
        return experiment.recognizer().isFolded() || speakers > 1
                ? experiment.report().resampling()
                : Resampling.UTTERANCE;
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
        String backEnd = experiment.recognizer() instanceof OutsidePlan outside
                ? Fingerprint.of(
                        recognizer,
                        outside.delivery(),
                        outside.trainer()
                                .map(trainer ->
                                        trainer.fingerprint(speech.language().files())))
                : recognizer;
        return partitions.stream()
                .flatMap(partition -> jobs(partition, Fingerprint.of(build, backEnd)).stream())
                .toList();
    }

    private List<Job> jobs(Partition partition, String program) {
        List<List<TestSet>> groups = grouped(tests.stream()
                .map(test -> test.within(partition.replicate()::equals))
                .filter(test -> !test.hearings().isEmpty())
                .toList());
        List<Job> jobs = new ArrayList<>();
        for (Contender frontEnd : experiment.frontEnds()) {
            String common = Fingerprint.of(program, partition.fingerprint(), frontEnd.fingerprint());
            for (List<TestSet> sets : groups) {
                ConditionPlan.Group training = sets.get(0).plan().train();
                List<String> tested = sets.stream()
                        .map(test -> Fingerprint.of(
                                test.condition(),
                                test.plan().by(),
                                test.plan().token(),
                                simulator.fingerprint(test.plan().test().members())))
                        .toList();
                String key = Fingerprint.of(common, simulator.fingerprint(training.members()), tested);
                jobs.add(new Job(this, partition, frontEnd, training, sets, key));
            }
        }
        return jobs;
    }

    /** With nothing to train, a job is as many test sets as fit in a batch, so that a cluster can share the work. */
    private List<List<TestSet>> grouped(List<TestSet> sets) {
        if (!(experiment.recognizer() instanceof OutsidePlan outside) || outside.trains()) {
            return List.copyOf(sets.stream()
                    .collect(Collectors.groupingBy(
                            test -> test.plan().train().members(), LinkedHashMap::new, Collectors.toList()))
                    .values());
        }
        List<List<TestSet>> groups = new ArrayList<>();
        int room = 0;
        for (TestSet set : sets) {
            if (set.hearings().size() > room) {
                groups.add(new ArrayList<>());
                room = outside.delivery().batch();
            }
            groups.get(groups.size() - 1).add(set);
            room -= set.hearings().size();
        }
        return groups;
    }
}
