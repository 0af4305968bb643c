package org.earshot.recipes.run;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.earshot.recipes.folder.RunFolder;
import org.earshot.recipes.recipe.Environment;
import org.earshot.recipes.recipe.Experiment;
import org.earshot.recipes.recipe.Recipe;
import org.earshot.recipes.sound.Weighting;
import org.earshot.recognizer.kernel.Scorer;

/** {@code run.json}: all that is needed to say how a run was made, and to make it again. */
final class Manifest {
    /** The A-weighted SNR is slow to measure and varies little, so it is the mean of this many utterances. */
    private static final int SNR_SAMPLES = 20;

    private Manifest() {}

    static Map<String, Object> of(Recipe recipe, List<Setting> settings, Map<Job, Outcome> outcomes, Instant start) {
        Map<String, Object> run = new LinkedHashMap<>();
        run.put("format", RunFolder.FORMAT);
        run.put("version", Build.version());
        run.put("java", System.getProperty("java.version"));
        run.put("kernel", Scorer.kernelName());
        run.put("name", recipe.name());
        run.put("seed", recipe.seed());
        run.put("recipe", recipe.resolved().plain());
        run.put("experiments", settings.stream().map(Manifest::experiment).toList());
        run.put("started", start.toString());
        run.put("seconds", Duration.between(start, Instant.now()).toMillis() / 1000.0);
        run.put(
                "jobs",
                outcomes.entrySet().stream()
                        .map(job -> job(job.getKey(), job.getValue()))
                        .toList());
        return run;
    }

    private static Map<String, Object> experiment(Setting setting) {
        Experiment experiment = setting.experiment();
        Speech speech = setting.speech();
        Map<String, String> digests = new TreeMap<>(Map.of(experiment.speech().corpus(), speech.digest()));
        setting.acoustics().digests().forEach((source, digest) -> digests.put(source.reference(), digest));
        Map<String, String> frontEnds = new LinkedHashMap<>();
        experiment.frontEnds().forEach(frontEnd -> frontEnds.put(frontEnd.name(), frontEnd.fingerprint()));
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("name", experiment.name());
        facts.put("speech", speech.note());
        facts.put("split", speech.corpus().split());
        facts.put("sampleRate", speech.sampleRate());
        facts.put(
                "conditions",
                setting.tests().stream().map(test -> test.condition().name()).toList());
        facts.put("baseline", experiment.baseline());
        facts.put("model", experiment.backEnd().model().toString());
        facts.put("aWeightedSnrDb", weightedSnrs(setting));
        facts.put("digests", digests);
        facts.put("frontends", frontEnds);
        return facts;
    }

    /** An unweighted SNR flatters low-pitched noise, so the A-weighted one is given beside it. */
    static Map<String, Double> weightedSnrs(Setting setting) {
        Map<String, Double> snrs = new LinkedHashMap<>();
        for (Environment environment : setting.experiment().environments()) {
            List<Item> items = setting.speech().tests(List.of(environment));
            int samples = Math.min(SNR_SAMPLES, items.size());
            IntStream.range(0, samples)
                    .parallel()
                    .mapToObj(i -> setting.acoustics().mix(items.get(i * items.size() / samples)))
                    .flatMap(Optional::stream)
                    .mapToDouble(mix -> mix.snrDb(Weighting.A))
                    .average()
                    .ifPresent(mean -> snrs.put(environment.name(), Math.round(10 * mean) / 10.0));
        }
        return snrs;
    }

    private static Map<String, Object> job(Job job, Outcome outcome) {
        return new TreeMap<>(Map.of(
                "job",
                job.title(),
                "key",
                job.key(),
                "seconds",
                outcome.seconds(),
                "facts",
                outcome.facts(),
                "warnings",
                outcome.warnings()));
    }
}
