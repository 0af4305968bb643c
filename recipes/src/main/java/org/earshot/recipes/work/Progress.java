package org.earshot.recipes.work;

import java.util.List;
import org.apiguardian.api.API;
import org.earshot.recipes.plan.Job;
import org.earshot.recipes.terminal.Terminal;
import org.earshot.recognizer.neural.Epoch;

/** Says how far a run has come, and how long the rest should take. */
@API(status = API.Status.INTERNAL)
public final class Progress {
    private final Terminal terminal;
    private final int jobs;
    private final double total;
    private final long start = System.nanoTime();
    private double done;
    private int number;
    private String title = "";

    public Progress(Terminal terminal, List<Job> jobs) {
        this.terminal = terminal;
        this.jobs = jobs.size();
        total = jobs.stream().mapToDouble(Job::work).sum();
    }

    public void begin(Job job) {
        title = "[" + ++number + "/" + jobs + "] " + job.title();
        advance(0);
    }

    public void advance(double work) {
        done += work;
        terminal.status(title + timeLeft());
    }

    /** An epoch takes seconds, so even a log shows each. */
    public void show(Epoch epoch) {
        terminal.note(title + ": " + epoch.describe());
    }

    void end(Outcome outcome) {
        terminal.note(title + ": " + spell(outcome.seconds()) + (number < jobs ? timeLeft() : ""));
    }

    private String timeLeft() {
        double seconds = (System.nanoTime() - start) / 1e9;
        return done == 0 ? "" : "; about " + spell(seconds * Math.max(0, total - done) / done) + " left";
    }

    private static String spell(double seconds) {
        return seconds < 100 ? Math.max(1, Math.round(seconds)) + " s" : Math.round(seconds / 60) + " min";
    }
}
