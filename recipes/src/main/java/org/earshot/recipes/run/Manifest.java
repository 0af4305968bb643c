package org.earshot.recipes.run;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.corpora.link.Link;
import org.earshot.recipes.folder.RunFolder;
import org.earshot.recipes.recipe.Environment;
import org.earshot.recipes.recipe.Experiment;
import org.earshot.recipes.recipe.Recipe;
import org.earshot.recipes.sound.Weighting;
import org.earshot.recognizer.kernel.Scorer;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** How a run was made: for {@code run.json}, and in words for the report. */
final class Manifest {
    /** The A-weighted SNR is slow to measure and varies little, so it is the mean of this many utterances. */
    private static final int SNR_SAMPLES = 20;

    private final Recipe recipe;
    private final List<Scores> all;
    private final Instant start;
    private final Map<String, Map<String, Double>> weightedSnrs = new HashMap<>();

    Manifest(Recipe recipe, List<Scores> all, Instant start) {
        this.recipe = recipe;
        this.all = all;
        this.start = start;
    }

    Map<String, Object> json() {
        Map<String, Object> run = new LinkedHashMap<>();
        run.put("format", RunFolder.FORMAT);
        run.put("version", Build.version());
        run.put("java", System.getProperty("java.version"));
        run.put("kernel", Scorer.kernelName());
        run.put("name", recipe.name());
        run.put("seed", recipe.seed());
        run.put("seeds", seeds());
        run.put("recipe", recipe.resolved().plain());
        run.put(
                "experiments",
                all.stream()
                        .map(Scores::setting)
                        .filter(setting -> setting.seed() == recipe.seed())
                        .map(this::json)
                        .toList());
        run.put("started", start.toString());
        run.put("seconds", Duration.between(start, Instant.now()).toMillis() / 1000.0);
        run.put(
                "jobs",
                all.stream()
                        .flatMap(scores -> scores.outcomes().entrySet().stream())
                        .map(job -> json(job.getKey(), job.getValue()))
                        .toList());
        return run;
    }

    private List<Long> seeds() {
        return all.stream().map(scores -> scores.setting().seed()).distinct().toList();
    }

    private Map<String, Object> json(Setting setting) {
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
        facts.put("baseline", experiment.report().baseline());
        facts.put("model", experiment.backEnd().model().toString());
        facts.put("aWeightedSnrDb", weightedSnrs(setting));
        facts.put("digests", digests);
        facts.put("frontends", frontEnds);
        return facts;
    }

    private static Map<String, Object> json(Job job, Outcome outcome) {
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

    Map<String, String> describe() {
        DumperOptions style = new DumperOptions();
        style.setWidth(110);
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "Program",
                "Earshot " + Build.version() + " on Java " + System.getProperty("java.version") + ", with the "
                        + Scorer.kernelName() + " kernel");
        facts.put("Seeds", seeds().stream().map(String::valueOf).collect(Collectors.joining(", ")));
        facts.put(
                "Recipe",
                new Yaml(style)
                        .dump(recipe.resolved().plain())
                        .replaceAll("'(-?[\\d.]+|true|false)'", "$1")
                        .strip());
        return facts;
    }

    Map<String, String> describe(Scores scores) {
        Setting setting = scores.setting();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Speech", setting.speech().note() + " " + setting.speech().sampleRate() + " Hz.");
        facts.put("Split", setting.speech().corpus().split());
        facts.put(
                "A-weighted SNR",
                weightedSnrs(setting).entrySet().stream()
                        .map(snr -> snr.getKey() + ": " + snr.getValue() + " dB")
                        .collect(Collectors.joining("; ")));
        facts.put(
                "Models",
                lines(scores.outcomes().values().stream()
                        .map(outcome -> String.join("; ", new TreeMap<>(outcome.facts()).values()))));
        facts.put(
                "Warnings",
                lines(scores.outcomes().entrySet().stream()
                        .flatMap(job -> job.getValue().warnings().stream()
                                .map(warning -> job.getKey().frontEnd().name() + ": " + warning))));
        facts.put(
                "Credits",
                lines(Stream.concat(
                                Link.named(setting.experiment().speech().corpus()).stream(),
                                setting.acoustics().digests().keySet().stream()
                                        .flatMap(source -> source.link().stream()))
                        .map(link -> link.name() + ": " + link.credit())));
        facts.values().removeIf(String::isEmpty);
        return facts;
    }

    private static String lines(Stream<String> lines) {
        return lines.distinct().collect(Collectors.joining("\n"));
    }

    /** An unweighted SNR flatters low-pitched noise, so the A-weighted one is given beside it. */
    private Map<String, Double> weightedSnrs(Setting setting) {
        return weightedSnrs.computeIfAbsent(setting.experiment().name(), name -> {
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
        });
    }
}
