package org.earshot.recipes.work;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.earshot.frontend.file.AtomicFile;
import org.earshot.recipes.folder.Json;
import org.earshot.recipes.folder.RunFolder;
import org.earshot.recipes.plan.Job;
import org.earshot.recipes.recipe.OutsidePlan;
import org.earshot.recipes.terminal.Terminal;

/** The outcomes that a run's folder holds, and the work that adds to them. */
@API(status = API.Status.INTERNAL)
public final class JobFiles {
    private static final int KEY_IN_NAME = 20;

    private final RunFolder folder;

    public JobFiles(RunFolder folder) {
        this.folder = folder;
    }

    /** What a job left, if it has been done. */
    public Optional<Outcome> outcome(Job job) {
        return Json.read(fileOf(job), Outcome.class).filter(outcome -> job.key().equals(outcome.key()));
    }

    /** Does some jobs in order, and keeps each outcome as it comes. */
    public void work(List<Job> jobs, Terminal terminal) {
        Progress progress = new Progress(terminal, jobs);
        record Kind(String frontEnd, String warning) {}
        Set<Kind> warned = new HashSet<>();
        BackEnd backEnd = null;
        Job last = null;
        for (Job job : jobs) {
            if (backEnd == null || last == null || !hearAlike(last, job)) {
                if (last != null) {
                    last.design().simulator().forget();
                }
                backEnd = job.design().experiment().recognizer() instanceof OutsidePlan outside
                        ? new OutsideBackEnd(outside, folder, terminal::warn)
                        : new OwnBackEnd();
            }
            last = job;
            progress.begin(job);
            Outcome outcome = backEnd.run(job, progress);
            AtomicFile.write(fileOf(job), Json.write(outcome));
            progress.end(outcome);
            for (String warning : outcome.warnings()) {
                if (warned.add(new Kind(job.frontEnd().name(), Outcome.kindOf(warning)))) {
                    terminal.warn(job.frontEnd().name() + ": " + warning);
                }
            }
        }
    }

    private static boolean hearAlike(Job first, Job second) {
        return first.design().equals(second.design())
                && first.partition().replicate().equals(second.partition().replicate());
    }

    /** As much of a digest as tells files apart. */
    static String shortened(String digest) {
        return digest.substring(0, KEY_IN_NAME);
    }

    private Path fileOf(Job job) {
        return folder.resolve("jobs/" + shortened(job.key()) + ".json");
    }
}
