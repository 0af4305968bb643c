package org.earshot.recipes.recipe;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.recipes.yaml.Catalog;
import org.earshot.recipes.yaml.YamlNode;
import org.earshot.recognizer.hmm.ContextTree;
import org.earshot.recognizer.hmm.Mixture;
import org.earshot.recognizer.search.SearchChoices;
import org.earshot.recognizer.search.SearchSettings;
import org.earshot.recognizer.training.ModelDescription;
import org.earshot.recognizer.training.SpeakerNormalisation;
import org.earshot.recognizer.training.Step;
import org.earshot.recognizer.training.Topology;
import org.earshot.recognizer.training.Tying;

/** Reads a model description: a preset's name, a file's, or a map that may have either as its {@code base}. */
final class ModelReader {
    private static final int MOST = 1_000_000;

    /** What {@code tune} stands for. */
    private static final SearchChoices USUAL_RANGE = new SearchChoices(
            List.of(150.0, 250.0, 400.0),
            List.of(2.0, 5.0, 8.0, 12.0, 16.0, 22.0, 30.0),
            List.of(-20.0, -10.0, -5.0, 0.0, 10.0, 25.0, 60.0));

    private ModelReader() {}

    static BackEndPlan read(YamlNode node, TextDecoder text) {
        YamlNode model = Catalog.MODELS
                .withBase(node.isMap() ? node : node.holding(Map.of("base", node)), text)
                .only(
                        "description",
                        "units",
                        "states",
                        "silenceStates",
                        "pause",
                        "context",
                        "tiedStates",
                        "framesPerState",
                        "schedule",
                        "varianceFloor",
                        "framesPerGaussian",
                        "speakerNormalisation",
                        "beam",
                        "languageWeight",
                        "insertionPenalty",
                        "phoneWeight",
                        "phonePenalty");
        Topology topology = model.get("states")
                .blame(() -> new Topology(
                        model.get("units").oneOf(Topology.Units.class),
                        model.get("states").integer(1, MOST),
                        model.get("silenceStates").or(3).integer(1, MOST),
                        model.get("pause")
                                .or("short")
                                .oneOf(List.of("short", "long"))
                                .equals("long")));
        List<Step> schedule =
                model.get("schedule").items().stream().map(ModelReader::step).toList();
        return new BackEndPlan(
                model.blame(() -> new ModelDescription(
                        topology,
                        tying(model),
                        schedule,
                        model.get("varianceFloor").or(0.01).number(0, 1),
                        model.get("framesPerGaussian").or(0).integer(0, MOST),
                        model.get("speakerNormalisation").or("none").oneOf(SpeakerNormalisation.class))),
                search(model.get("beam"), model.get("languageWeight"), model.get("insertionPenalty")),
                search(model.get("beam"), model.get("phoneWeight"), model.get("phonePenalty")));
    }

    private static Tying tying(YamlNode model) {
        String context = model.get("context").or("none").oneOf(List.of("none", "left", "right", "both"));
        return new Tying(
                Stream.of(ContextTree.Side.values())
                        .filter(side -> context.equals("both") || context.equals(YamlNode.spell(side)))
                        .collect(Collectors.toSet()),
                model.get("tiedStates").or(MOST).integer(1, MOST),
                model.get("framesPerState").or(100).integer(1, MOST));
    }

    private static Step step(YamlNode node) {
        node.only("gaussians", "silence", "passes", "covariance", "tie");
        return new Step(
                node.get("gaussians").integer(1, Mixture.MAX_COMPONENTS),
                node.get("silence").or(node.get("gaussians")).integer(1, Mixture.MAX_COMPONENTS),
                node.get("passes").integer(1, 1000),
                node.get("covariance").or("diagonal").oneOf(Step.Covariance.class),
                node.get("tie").or(false).flag());
    }

    private static SearchChoices search(YamlNode beam, YamlNode weight, YamlNode penalty) {
        SearchSettings plain = SearchSettings.PLAIN;
        return new SearchChoices(
                values(beam.or(plain.beam()), 1, USUAL_RANGE.beams()),
                values(weight.or(plain.languageWeight()), 0, USUAL_RANGE.languageWeights()),
                values(penalty.or(plain.insertionPenalty()), -MOST, USUAL_RANGE.insertionPenalties()));
    }

    private static List<Double> values(YamlNode node, double least, List<Double> usual) {
        if (node.items().isEmpty()) {
            throw node.mistake("it needs a value");
        }
        return "tune".equals(node.value())
                ? usual
                : node.items().stream().map(item -> item.number(least, MOST)).toList();
    }
}
