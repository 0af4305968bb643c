package org.earshot.recipes.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.link.Digests;
import org.earshot.corpora.text.InputException;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.recipe.ConditionPlan;
import org.earshot.recipes.recipe.Environment;
import org.earshot.recipes.recipe.Experiment;
import org.earshot.recipes.recipe.Token;
import org.earshot.recipes.speech.Materials;
import org.jspecify.annotations.Nullable;

/** An experiment with its data loaded and checked. */
record Setting(Experiment experiment, long seed, Speech speech, Acoustics acoustics, List<TestSet> tests) {
    static Setting prepare(Experiment experiment, Materials materials, long seed) {
        Set<Token> tokens =
                experiment.conditions().stream().map(ConditionPlan::token).collect(Collectors.toSet());
        Speech speech = new Speech(experiment, tokens, true, materials, seed);
        List<TestSet> tests = experiment.conditions().stream()
                .flatMap(condition ->
                        TestSet.of(condition, speech.tests(condition.test().members())).stream())
                .toList();
        if (experiment.report().strict()) {
            experiment
                    .report()
                    .tables()
                    .forEach(table -> table.checkConditions(
                            tests.stream().map(TestSet::condition).toList()));
        }
        for (ConditionPlan condition : experiment.conditions()) {
            if (speech.dealt(Part.TRAIN, condition.train().members()).isEmpty()) {
                throw new InputException("condition " + condition.name() + " has no training utterances");
            }
        }
        return prepare(experiment, speech, tests, materials, seed);
    }

    static Setting prepare(Experiment experiment, Speech speech, List<TestSet> tests, Materials materials, long seed) {
        experiment.frontEnds().forEach(frontEnd -> frontEnd.check(speech.sampleRate()));
        Acoustics acoustics = new Acoustics(experiment.environments(), materials, speech.sampleRate(), seed);
        return new Setting(experiment, seed, speech, acoustics, tests);
    }

    /** Only the same object is equal: hashing would otherwise walk every utterance. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Setting setting && setting.speech == speech;
    }

    @Override
    public int hashCode() {
        return speech.hashCode();
    }

    /** Conditions that train alike share a job. One front-end's jobs come together, since they share features. */
    List<Job> jobs() {
        Map<List<Environment>, List<TestSet>> byTraining = tests.stream()
                .collect(Collectors.groupingBy(
                        test -> test.plan().train().members(), LinkedHashMap::new, Collectors.toList()));
        List<Job> jobs = new ArrayList<>();
        String speechFingerprint = speech.fingerprint();
        for (Contender frontEnd : experiment.frontEnds()) {
            String common = String.join(
                    "\n",
                    Build.fingerprint(),
                    speechFingerprint,
                    experiment.backEnd().toString(),
                    frontEnd.fingerprint());
            byTraining.forEach((training, sets) -> {
                String tested = sets.stream()
                        .map(test -> test.condition() + " " + test.plan().by()
                                + test.plan().token()
                                + acoustics.fingerprint(test.plan().test().members()))
                        .collect(Collectors.joining("\n"));
                String key = Digests.of(common + acoustics.fingerprint(training) + tested);
                jobs.add(new Job(this, frontEnd, sets.get(0).plan().train(), sets, key));
            });
        }
        return jobs;
    }
}
