package org.earshot.recipes.publication;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.apiguardian.api.API;
import org.earshot.eval.result.Results;
import org.earshot.eval.row.UtteranceTable;
import org.earshot.eval.table.Table;
import org.earshot.recipes.folder.SavedRun;

/**
 * What a finished run found. Its folder holds the same as files, with the plots and the report.
 *
 * @param results the errors of each front-end in each condition, down to the alignment of each utterance
 * @param verdicts those of the headline table come first
 * @param tables by the names of their files, with the headline table first
 * @param warnings all that the run warned of, including the jobs that an earlier call had done
 */
@API(status = API.Status.STABLE)
public record RunResult(
        Path folder, Results results, List<Verdict> verdicts, Map<String, Table> tables, List<String> warnings) {
    /**
     * A front-end against the baseline, in the mean of the first table that shows it.
     *
     * @throws NoSuchElementException if it is the baseline, or was not run
     */
    public Verdict verdict(String frontEnd) {
        return verdict(frontEnd, Verdict.MEAN);
    }

    /**
     * The same in one column, such as a condition.
     *
     * @throws NoSuchElementException if no table compares the front-end in that column
     */
    public Verdict verdict(String frontEnd, String column) {
        return verdicts.stream()
                .filter(verdict ->
                        verdict.frontEnd().equals(frontEnd) && verdict.column().equals(column))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("no verdict on '" + frontEnd + "' in '" + column
                        + "'; the front-ends beside the baseline are "
                        + verdicts.stream().map(Verdict::frontEnd).distinct().toList() + ", and the columns "
                        + verdicts.stream().map(Verdict::column).distinct().toList()));
    }

    /** A row for each recognition, read from the run's folder. */
    public UtteranceTable rows() {
        return SavedRun.open(folder).rows();
    }

    /** The page that shows the whole run. */
    public Path report() {
        return folder.resolve("report.html");
    }
}
