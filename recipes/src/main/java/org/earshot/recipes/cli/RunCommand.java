package org.earshot.recipes.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.earshot.corpora.text.InputException;
import org.earshot.eval.statistics.Resampling;
import org.earshot.recipes.cluster.Shard;
import org.earshot.recipes.cluster.Slurm;
import org.earshot.recipes.folder.Json;
import org.earshot.recipes.folder.RunFolder;
import org.earshot.recipes.recipe.Recipe;
import org.earshot.recipes.recipe.RecipeReader;
import org.earshot.recipes.run.Run;
import org.earshot.recipes.speech.Materials;
import org.earshot.recipes.terminal.Terminal;
import org.earshot.recipes.yaml.YamlNode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Run a recipe: train, decode, score, and print its tables.",
        footer = {
            "%nExamples:",
            "  earshot run demo",
            "  earshot run in-car --frontends mfcc,subband-energy-drs --out runs/first",
            "  earshot run stress --recognizer mine.yaml --frontends none,log-mmse"
        })
final class RunCommand extends AudioCommand {
    @Parameters(paramLabel = "RECIPE|FILE.yaml", description = "See: earshot list recipes")
    private String recipe;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Default: runs/RECIPE. Jobs that it holds are not done again.")
    private @Nullable Path out;

    @Option(names = "--frontends", split = ",", paramLabel = "NAME|FILE.xml", description = "In place of the recipe's.")
    private List<String> frontEnds = new ArrayList<>();

    @Option(
            names = "--recognizer",
            split = ",",
            paramLabel = "FILE.yaml",
            description = "Outside recognisers, in place of the recipe's model.")
    private List<String> recognizers = new ArrayList<>();

    @Option(names = "--corpus", paramLabel = "NAME|DIR", description = "In place of the recipe's.")
    private String corpus = "";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a key of the recipe, as in noise=fan.wav or model.states=8.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--parts",
            split = ",",
            paramLabel = "NAME",
            description = "Only these, of a recipe that has parts.")
    private List<String> parts = new ArrayList<>();

    @Option(names = "--repeats", paramLabel = "N", description = "Run every fold with N seeds, and pool them.")
    private int repeats = 1;

    @Option(
            names = "--resample",
            paramLabel = "utterance|speaker",
            description = "What intervals resample where there are no folds. Default: utterance,"
                    + " or speaker if nothing is trained.")
    private @Nullable Resampling resampling;

    @Mixin
    private ClusterOptions cluster;

    @Mixin
    private LayoutOptions layout;

    @Override
    int run(Call call) {
        cluster.check();
        Optional<Shard> shard = cluster.shard();
        if (repeats < 1 || repeats > 1000) {
            throw new InputException("--repeats must be from 1 to 1000, not " + repeats);
        }
        if (resampling != null) {
            settings.add("resample=" + YamlNode.spell(resampling));
        }
        if (!recognizers.isEmpty()) {
            // It goes first, so that --set can change one of its keys.
            settings.add(
                    0,
                    "recognizer="
                            + (recognizers.size() == 1
                                    ? recognizers.get(0)
                                    : Json.write(recognizers).strip()));
        }
        Materials materials = materials(call).with(layout.choice());
        Recipe read = new RecipeReader(materials.text(), new RecipeReader.Overrides(corpus, frontEnds, settings, parts))
                .read(recipe);
        Path root = out != null ? out : Path.of("runs", read.name());
        Run run = new Run(read, repeats, materials, call.terminal());
        if (shard.isPresent()) {
            try (RunFolder folder = RunFolder.open(root, true)) {
                run.work(folder, shard.get()::has);
            }
            call.terminal().note("when every shard is done, the same command without --shard writes the report");
            return Main.OK;
        }
        return cluster.usesSlurm() && submit(run, root, call) ? Main.OK : complete(run, root, call.terminal());
    }

    /** Returns whether there was anything to submit. The folder is shared, since the first tasks may start at once. */
    private boolean submit(Run run, Path root, Call call) {
        try (RunFolder folder = RunFolder.open(root, true)) {
            List<Integer> unfinished = run.unfinished(folder);
            if (!unfinished.isEmpty()) {
                Slurm slurm = new Slurm(folder.resolve("slurm"), call.environment(), cluster.sbatchOptions());
                call.terminal().note(slurm.submit(cluster.nodeCommand(call.arguments()), unfinished, run.jobCount()));
            }
            return !unfinished.isEmpty();
        }
    }

    private int complete(Run run, Path root, Terminal terminal) {
        try (RunFolder folder = RunFolder.open(root, false)) {
            if (cluster.isReportOnly() && !run.unfinished(folder).isEmpty()) {
                terminal.error(run.unfinished(folder).size() + " of " + run.jobCount()
                        + " jobs are not done; see their logs, and run again");
                return Main.FAILED;
            }
            run.work(folder, job -> true);
            run.publish(folder);
        }
        terminal.note("results are in " + root + "; open " + root.resolve("report.html"));
        return Main.OK;
    }
}
