package org.earshot.recipes.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.frontend.file.AtomicFile;

/** Submits a run's unfinished shards as a Slurm job array, and its report as a job that waits for them. */
@API(status = API.Status.INTERNAL)
public final class Slurm {
    /** Slurm's usual limit on an array's size. Larger runs get several jobs a task. */
    public static final int MOST_TASKS = 1000;

    private final Path folder;
    private final Map<String, String> environment;
    private final List<String> options;

    /**
     * Prepares to submit.
     *
     * @param folder for the scripts and their logs, on a file system that the nodes share
     * @param options for {@code sbatch}
     */
    public Slurm(Path folder, Map<String, String> environment, List<String> options) {
        this.folder = folder.toAbsolutePath();
        this.environment = environment;
        this.options = options;
    }

    /**
     * Submits, and says what it did.
     *
     * @param command runs the recipe on a node, once an option for a shard or for the report is added
     * @param unfinished the places of the jobs to do
     * @throws InputException if Slurm refuses, or the last submission is still in its queue
     */
    public String submit(List<String> command, List<Integer> unfinished, int jobCount) {
        return submit(command, unfinished, jobCount, MOST_TASKS);
    }

    /** The same, in an array of no more than so many tasks. */
    public String submit(List<String> command, List<Integer> unfinished, int jobCount, int mostTasks) {
        requireNoneQueued();
        int shards = Math.min(mostTasks, jobCount);
        SortedSet<Integer> tasks = unfinished.stream()
                .map(job -> Shard.of(job, shards).number())
                .collect(Collectors.toCollection(TreeSet::new));
        String array = sbatch(
                "jobs",
                command,
                "--shard \"$SLURM_ARRAY_TASK_ID/" + shards + "\"",
                "%A_%a",
                "--array=" + tasks.stream().map(String::valueOf).collect(Collectors.joining(",")));
        AtomicFile.write(submitted(), array);
        // After any ending, so that a failure is reported and no job waits for ever.
        String report = sbatch("report", command, "--report-only", "%j", "--dependency=afterany:" + array);
        AtomicFile.write(submitted(), array + "," + report);
        return "submitted " + unfinished.size() + " of " + jobCount + " jobs as the array " + array
                + ", and the report as job " + report + "; logs are in " + folder;
    }

    private Path submitted() {
        return folder.resolve("submitted.txt");
    }

    private void requireNoneQueued() {
        if (Files.exists(submitted())) {
            List<String> ours =
                    List.of(TextDecoder.automatic().read(submitted()).strip().split(",", -1));
            if (call(List.of("squeue", "--noheader", "--me", "--format=%F"))
                    .lines()
                    .map(String::strip)
                    .anyMatch(ours::contains)) {
                throw new InputException("this run's last jobs are still queued or running; wait, or: scancel "
                        + String.join(" ", ours));
            }
        }
    }

    private String sbatch(String name, List<String> command, String ending, String logName, String option) {
        Path script = folder.resolve(name + ".sh");
        AtomicFile.write(
                script,
                "#!/bin/sh\nexec " + command.stream().map(Slurm::quoted).collect(Collectors.joining(" ")) + " " + ending
                        + "\n");
        List<String> call = new ArrayList<>(List.of(
                "sbatch",
                "--parsable",
                "--job-name=earshot-" + name,
                "--chdir=" + Path.of("").toAbsolutePath(),
                "--output=" + folder.toString().replace("%", "%%") + "/" + name + "-" + logName + ".log",
                option));
        call.addAll(options);
        call.add(script.toString());
        String answer = call(call);
        return answer.lines()
                .filter(line -> line.matches("\\d+(;.*)?"))
                .map(line -> line.replaceFirst(";.*", ""))
                .findFirst()
                .orElseThrow(() -> new InputException("sbatch gave no job id: " + answer));
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    private String call(List<String> command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            builder.environment().putAll(environment);
            Process process = builder.start();
            process.getOutputStream().close();
            String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            if (process.onExit().join().exitValue() != 0) {
                throw new InputException(command.get(0) + " refused: " + answer
                        + (answer.contains("job array") ? "; if the array is too large, give --max-tasks" : ""));
            }
            return answer;
        } catch (IOException e) {
            throw new InputException(
                    "cannot run " + command.get(0) + "; --slurm needs a machine from which Slurm jobs can be submitted",
                    e);
        }
    }
}
