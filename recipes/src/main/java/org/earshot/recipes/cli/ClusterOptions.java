package org.earshot.recipes.cli;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.earshot.corpora.text.InputException;
import org.earshot.recipes.cluster.Shard;
import org.earshot.recipes.cluster.Slurm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a run is spread over machines. */
final class ClusterOptions {
    /** Options, each with a value, that mean something only where the run is submitted. */
    private static final List<String> FOR_SLURM =
            List.of("--partition", "--time", "--memory", "--mem", "--sbatch", "--max-tasks");

    @Option(
            names = "--slurm",
            description = "Submit the unfinished jobs as a Slurm job array, and the report after them.")
    private boolean slurm;

    @Option(names = "--partition", paramLabel = "NAME", description = "For Slurm.")
    private @Nullable String partition;

    @Option(names = "--time", paramLabel = "LIMIT", description = "For each Slurm task, as in 30 or 1:00:00.")
    private @Nullable String time;

    @Option(
            names = {"--memory", "--mem"},
            paramLabel = "SIZE",
            description = "For each Slurm task, as in 4G.")
    private @Nullable String memory;

    @Option(names = "--sbatch", paramLabel = "OPTION", description = "Any other, as in --sbatch=--cpus-per-task=4")
    private List<String> others = new ArrayList<>();

    @Option(
            names = "--max-tasks",
            paramLabel = "N",
            description = "The most tasks in Slurm's array; keep it below MaxArraySize. Default: 1000.")
    private @Nullable Integer mostTasks;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Do only the I-th of N shares of the jobs, and write no report.")
    private @Nullable String shard;

    @Option(names = "--report-only", description = "Write the report of finished jobs, and fail if any is missing.")
    private boolean reportOnly;

    void check() {
        if (Stream.of(slurm, shard != null, reportOnly).filter(given -> given).count() > 1) {
            throw new InputException("give only one of --slurm, --shard and --report-only");
        }
        if (!slurm && (mostTasks != null || !sbatchOptions().isEmpty())) {
            throw new InputException("--partition, --time, --memory, --max-tasks and --sbatch need --slurm");
        }
        if (mostTasks() < 1) {
            throw new InputException("--max-tasks must be at least 1, not " + mostTasks);
        }
    }

    int mostTasks() {
        return Objects.requireNonNullElse(mostTasks, Slurm.MOST_TASKS);
    }

    boolean usesSlurm() {
        return slurm;
    }

    boolean isReportOnly() {
        return reportOnly;
    }

    Optional<Shard> shard() {
        return Optional.ofNullable(shard).map(Shard::parse);
    }

    List<String> sbatchOptions() {
        List<String> options = new ArrayList<>();
        Optional.ofNullable(partition).ifPresent(value -> options.add("--partition=" + value));
        Optional.ofNullable(time).ifPresent(value -> options.add("--time=" + value));
        Optional.ofNullable(memory).ifPresent(value -> options.add("--mem=" + value));
        options.addAll(others);
        return options;
    }

    /** This call as a node should repeat it: the same Java, options and arguments, less those for the submission. */
    List<String> nodeCommand(List<String> arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        if (memory != null) {
            // Java would otherwise take only a quarter of what was asked for.
            command.add("-XX:MaxRAMPercentage=70");
        }
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.startsWith("-Dearshot.interactive"))
                .forEach(command::add);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
            String word = words.next();
            if (FOR_SLURM.contains(word)) {
                words.next();
            } else if (!word.matches("--(slurm|fresh)(=.*)?")
                    && !FOR_SLURM.contains(word.replaceFirst("(?s)=.*", ""))) {
                command.add(word);
            }
        }
        return command;
    }
}
