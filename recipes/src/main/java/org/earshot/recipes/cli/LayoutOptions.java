package org.earshot.recipes.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.earshot.corpora.layout.LayoutChoice;
import org.earshot.recipes.recipe.SpeechPlan;
import org.earshot.recipes.yaml.YamlNode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user says about how a corpus is laid out. */
final class LayoutOptions {
    @Option(
            names = "--layout",
            paramLabel = "NAME|PATTERN",
            description = "Such as kaldi, table or '{word}/{speaker}_{take}.wav'. Default: recognised.")
    private String layout = "";

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "ROLE=HEADING",
            description = "Of a table: path, text, speaker, id, split, start, end, duration or channel.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = {"--normalise", "--normalize"},
            paramLabel = "none|basic",
            description = "Take letter case and punctuation out of the corpus's words.")
    private @Nullable String normalise;

    LayoutChoice choice() {
        return new LayoutChoice(layout, columns, SpeechPlan.normalises(YamlNode.option("--normalise", normalise)));
    }
}
