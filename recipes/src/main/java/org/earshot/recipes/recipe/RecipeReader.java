package org.earshot.recipes.recipe;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.eval.statistics.Resampling;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.file.FileNames;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.report.TablePlan;
import org.earshot.recipes.speech.Materials;
import org.earshot.recipes.speech.Splicer;
import org.earshot.recipes.yaml.Catalog;
import org.earshot.recipes.yaml.YamlNode;
import org.earshot.recipes.yaml.YamlReader;
import org.earshot.recognizer.training.Topology;

/** Reads a recipe and checks all of it. */
public final class RecipeReader {
    /**
     * What the command line changes.
     *
     * @param corpus in place of the recipe's; empty to keep it
     * @param frontEnds in place of the recipe's; none to keep them
     * @param settings each {@code KEY=VALUE}
     */
    public record Overrides(String corpus, List<String> frontEnds, List<String> settings) {}

    private final TextDecoder text;
    private final Overrides overrides;

    public RecipeReader(TextDecoder text, Overrides overrides) {
        this.text = text;
        this.overrides = overrides;
    }

    public Recipe read(String nameOrFile) {
        return read(FileNames.stem(Path.of(nameOrFile)), Catalog.RECIPES.open(nameOrFile, Path.of(""), text));
    }

    public Recipe read(String name, YamlNode written) {
        YamlNode root = Catalog.RECIPES.withBase(written, text);
        for (String setting : overrides.settings()) {
            root = YamlReader.set(root, setting);
        }
        if (!overrides.corpus().isEmpty()) {
            root = root.with(List.of("corpus"), YamlNode.option("--corpus", overrides.corpus()));
        }
        root.only(
                "description",
                "seed",
                "corpus",
                "sampleRate",
                "strings",
                "split",
                "evaluate",
                "fraction",
                "model",
                "dictionary",
                "grammar",
                "noise",
                "room",
                "weighting",
                "environments",
                "conditions",
                "frontends",
                "baseline",
                "tables",
                "resample",
                "examples");
        return new Recipe(
                name,
                root.get("description").or("").text(),
                root.get("seed").or(1).integer(0, Integer.MAX_VALUE),
                List.of(experiment("", root)),
                root);
    }

    private Experiment experiment(String name, YamlNode node) {
        SpeechPlan speech = speech(node);
        List<Contender> frontEnds = new FrontEndReader(node).read(overrides.frontEnds());
        BackEndPlan backEnd = ModelReader.read(node.get("model").or("whole-word"), text);
        List<ConditionPlan> conditions = new EnvironmentReader(node, speech.evaluate() == Part.DEVELOPMENT)
                .conditions(name.isEmpty() ? "" : name + "_");
        if (backEnd.model().topology().units() != Topology.Units.PHONES
                && conditions.stream().anyMatch(condition -> condition.token() == Token.PHONE)) {
            throw node.get("conditions").mistake("counting phones needs a model whose units are phones");
        }
        return new Experiment(
                name,
                speech,
                LanguagePlan.read(node.get("dictionary"), node.get("grammar")),
                backEnd,
                conditions,
                frontEnds,
                report(node, frontEnds.stream().map(Contender::name).toList()));
    }

    private ReportPlan report(YamlNode node, List<String> frontEnds) {
        List<TablePlan> tables = node.get("tables").entries().entrySet().stream()
                .map(table ->
                        new TablePlan(EnvironmentReader.safeName(table.getKey(), table.getValue()), table.getValue()))
                .toList();
        if (overrides.frontEnds().isEmpty()) {
            tables.forEach(table -> table.checkSystems(frontEnds));
        }
        return new ReportPlan(
                baseline(node.get("baseline"), frontEnds),
                tables,
                node.get("resample").or("utterance").oneOf(Resampling.class),
                node.get("examples").or(4).integer(0, 100));
    }

    /** The first front-end, unless the recipe names another that is in the run. */
    private String baseline(YamlNode node, List<String> names) {
        boolean leftOut = !overrides.frontEnds().isEmpty()
                && !node.place().startsWith("--set")
                && !names.contains(node.or("").text());
        return node.isPresent() && !leftOut ? node.oneOf(names) : names.get(0);
    }

    private static SpeechPlan speech(YamlNode node) {
        YamlNode corpus = node.get("corpus");
        if (!corpus.isPresent()) {
            throw corpus.mistake("this recipe has none of its own; give yours with --corpus DIR");
        }
        YamlNode rate = node.get("sampleRate");
        return new SpeechPlan(
                corpus.blame(() -> Materials.corpusReference(corpus.text(), corpus.folder())),
                rate.isPresent() ? rate.integer(1000, Audio.MAX_SAMPLE_RATE) : 0,
                strings(node.get("strings")),
                node.get("split").or("corpus").oneOf(SpeechPlan.Split.class),
                node.get("evaluate")
                                .or("test")
                                .oneOf(List.of("test", "development"))
                                .equals("test")
                        ? Part.TEST
                        : Part.DEVELOPMENT,
                node.get("fraction").or(1).number(0.001, 1));
    }

    private static Optional<Splicer> strings(YamlNode node) {
        if (!node.isMap() && !node.or(true).flag()) {
            return Optional.empty();
        }
        YamlNode sizes = node.isMap() ? node.only("minWords", "maxWords") : node.holding(null);
        return Optional.of(sizes.blame(() -> new Splicer(
                sizes.get("minWords").or(1).integer(1, 1000),
                sizes.get("maxWords").or(7).integer(1, 1000))));
    }
}
