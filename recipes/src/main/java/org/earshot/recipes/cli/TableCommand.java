package org.earshot.recipes.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.earshot.eval.result.Measure;
import org.earshot.eval.result.Results;
import org.earshot.eval.statistics.Resampling;
import org.earshot.eval.table.TableFormat;
import org.earshot.recipes.folder.Manifests;
import org.earshot.recipes.folder.ResultReader;
import org.earshot.recipes.folder.RunFolder;
import org.earshot.recipes.recipe.internal.TableKeys;
import org.earshot.recipes.report.Exhibit;
import org.earshot.recipes.report.TablePlan;
import org.earshot.recipes.terminal.Terminal;
import org.earshot.recipes.yaml.YamlNode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Draw a table from a run's results.csv, or from a grid of accuracies or error rates with a"
                + " system a row.",
        footer = {
            "%nExamples:",
            "  earshot table runs/demo/results.csv --baseline mfcc --format latex",
            "  earshot table paper.csv --baseline MFCC --weights well=0.4,medium=0.35,high=0.25"
        })
final class TableCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE.csv",
            description = "Or a run's folder. Beside its trn files, a table gets intervals.")
    private Path file;

    @Option(names = "--baseline", paramLabel = "NAME", description = "Default: the first system.")
    private @Nullable String baseline;

    @Option(names = "--format", paramLabel = "text|markdown|latex|csv", description = "Default: text.")
    private TableFormat format = TableFormat.TEXT;

    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            description = "conditions (default), snr, noise, test, errors, noise-by-snr, training-by-test or doubling.")
    private @Nullable String layout;

    @Option(
            names = "--measure",
            paramLabel = "MEASURE",
            description = "accuracy (default), error-rate or string-accuracy.")
    private @Nullable String measure;

    @Option(
            names = "--conditions",
            split = ",",
            paramLabel = "NAME",
            description = "Only these; * stands for any text.")
    private List<String> conditions = new ArrayList<>();

    @Option(
            names = "--weights",
            split = ",",
            paramLabel = "CONDITION=WEIGHT",
            description = "For a weighted mean of these conditions.")
    private Map<String, String> weights = new LinkedHashMap<>();

    @Option(
            names = "--mean-snrs",
            split = ",",
            paramLabel = "LOW,HIGH",
            hideParamSyntax = true,
            description = "Average only these, as in 0,20. Default: as the run did.")
    private List<String> meanSnrs = new ArrayList<>();

    @Option(
            names = "--grid",
            paramLabel = "accuracy|error-rate",
            description = "What a grid's figures are. Default: told from its headings.")
    private @Nullable String grid;

    @Mixin
    private StatisticsOptions statistics;

    @Mixin
    private TextOptions text;

    @Override
    Work prepare(Call call) {
        Terminal terminal = call.terminal();
        Path csv = Files.isDirectory(file) ? file.resolve("results.csv") : file;
        ResultReader reader = new ResultReader(csv, text.decoder(call), terminal::warn);
        boolean errorRates = grid != null
                ? YamlNode.option("--grid", grid).among(List.of(Measure.ACCURACY, Measure.ERROR_RATE))
                        == Measure.ERROR_RATE
                : reader.holdsErrorRates(plan(csv, false).countsErrors());
        Results results = reader.read(errorRates);
        TablePlan plan = plan(csv, errorRates);
        plan.checkSystems(results.systems());
        plan.checkConditions(results.conditions());
        if (Files.exists(csv.resolveSibling("run.json"))) {
            RunFolder.RESULTS.forEach(name -> call.files().readsTree(csv.resolveSibling(name)));
        }
        return () -> draw(plan, results, csv, terminal);
    }

    private int draw(TablePlan plan, Results results, Path csv, Terminal terminal) {
        String gap = "";
        Optional<Resampling> untrained = Manifests.untrained(csv);
        TablePlan.Statistics drawing = new TablePlan.Statistics(
                statistics.resamplingOr(untrained.orElse(Resampling.UTTERANCE)),
                statistics.seed(),
                untrained.isEmpty());
        for (Exhibit exhibit : plan.draw(results, "", drawing, part -> Manifests.note(csv, part))) {
            exhibit.comparison().warning().ifPresent(terminal::warn);
            terminal.print(gap);
            if (format == TableFormat.TEXT) {
                terminal.print(exhibit.table());
            } else {
                terminal.print(format.write(exhibit.table()));
            }
            gap = "\n";
        }
        return Main.OK;
    }

    /** The options, as a recipe's keys for a table. */
    private TablePlan plan(Path csv, boolean errorRates) {
        List<String> range =
                meanSnrs.isEmpty() && weights.isEmpty() && conditions.isEmpty() ? Manifests.meanSnrs(csv) : meanSnrs;
        Map<String, YamlNode> weighted = new LinkedHashMap<>();
        weights.forEach((name, weight) -> weighted.put(name, YamlNode.option("--weights", weight)));
        YamlNode means = YamlNode.option("--weights", null);
        Map<String, YamlNode> keys = Map.of(
                "layout", YamlNode.option("--layout", layout),
                "measure", YamlNode.option("--measure", measure == null && errorRates ? "error-rate" : measure),
                "baseline", YamlNode.option("--baseline", baseline),
                "meanSnrs", list("--mean-snrs", range),
                "conditions", list("--conditions", conditions),
                "means", means.holding(weights.isEmpty() ? null : Map.of("Mean", means.holding(weighted))));
        return TableKeys.read("table", YamlNode.option(csv.toString(), null).holding(keys));
    }

    private static YamlNode list(String option, List<String> items) {
        return YamlNode.option(option, null)
                .holding(
                        items.isEmpty()
                                ? null
                                : items.stream()
                                        .map(item -> YamlNode.option(option, item))
                                        .toList());
    }
}
