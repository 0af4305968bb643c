package org.earshot.recipes.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.earshot.corpora.link.Digests;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.recipe.Environment;
import org.earshot.recipes.recipe.Experiment;
import org.earshot.recipes.speech.Materials;

/** An experiment with its data loaded and checked. */
record Setting(Experiment experiment, Speech speech, Acoustics acoustics, List<TestSet> tests) {
    static Setting prepare(Experiment experiment, Materials materials, long seed) {
        Speech speech = new Speech(experiment, materials, seed);
        experiment.frontEnds().forEach(frontEnd -> frontEnd.check(speech.sampleRate()));
        List<TestSet> tests = experiment.conditions().stream()
                .flatMap(condition ->
                        TestSet.of(condition, speech.tests(condition.test().members())).stream())
                .toList();
        Acoustics acoustics = new Acoustics(experiment.environments(), materials.cache(), speech.sampleRate(), seed);
        return new Setting(experiment, speech, acoustics, tests);
    }

    /** Conditions that train alike share a job. One front-end's jobs come together, since they share features. */
    List<Job> jobs() {
        Map<List<Environment>, List<TestSet>> byTraining = tests.stream()
                .collect(Collectors.groupingBy(
                        test -> test.plan().train().members(), LinkedHashMap::new, Collectors.toList()));
        List<Job> jobs = new ArrayList<>();
        for (Contender frontEnd : experiment.frontEnds()) {
            String common = String.join(
                    "\n",
                    Build.fingerprint(),
                    speech.fingerprint(),
                    experiment.backEnd().toString(),
                    frontEnd.fingerprint());
            byTraining.forEach((training, sets) -> {
                String tested = sets.stream()
                        .map(test -> test.condition() + " " + test.plan().by()
                                + acoustics.fingerprint(test.plan().test().members()))
                        .collect(Collectors.joining("\n"));
                String key = Digests.of(common + acoustics.fingerprint(training) + tested);
                jobs.add(new Job(this, frontEnd, sets.get(0).plan().train(), sets, key));
            });
        }
        return jobs;
    }
}
