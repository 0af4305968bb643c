package org.earshot.recipes.recipe;

import java.util.List;
import java.util.Map;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.recipes.yaml.Catalog;
import org.earshot.recipes.yaml.YamlNode;
import org.earshot.recognizer.hmm.Mixture;
import org.earshot.recognizer.search.SearchSettings;
import org.earshot.recognizer.training.ModelDescription;
import org.earshot.recognizer.training.Step;
import org.earshot.recognizer.training.Topology;

/** Reads a model description: a preset's name, a file's, or a map that may have either as its {@code base}. */
public final class ModelReader {
    private static final int MOST = 1_000_000;

    private ModelReader() {}

    public static BackEndPlan read(YamlNode node, TextDecoder text) {
        YamlNode model = Catalog.MODELS
                .withBase(node.isMap() ? node : node.holding(Map.of("base", node)), text)
                .only(
                        "description",
                        "units",
                        "states",
                        "silenceStates",
                        "schedule",
                        "varianceFloor",
                        "framesPerGaussian");
        Topology topology = model.get("states")
                .blame(() -> new Topology(
                        model.get("units").oneOf(Topology.Units.class),
                        model.get("states").integer(1, MOST),
                        model.get("silenceStates").or(3).integer(1, MOST)));
        List<Step> schedule =
                model.get("schedule").items().stream().map(ModelReader::step).toList();
        return new BackEndPlan(
                model.blame(() -> new ModelDescription(
                        topology,
                        schedule,
                        model.get("varianceFloor").or(0.01).number(0, 1),
                        model.get("framesPerGaussian").or(0).integer(0, MOST))),
                SearchSettings.PLAIN);
    }

    private static Step step(YamlNode node) {
        node.only("gaussians", "silence", "passes", "covariance");
        return new Step(
                node.get("gaussians").integer(1, Mixture.MAX_COMPONENTS),
                node.get("silence").or(node.get("gaussians")).integer(1, Mixture.MAX_COMPONENTS),
                node.get("passes").integer(1, 1000),
                node.get("covariance").or("diagonal").oneOf(Step.Covariance.class));
    }
}
