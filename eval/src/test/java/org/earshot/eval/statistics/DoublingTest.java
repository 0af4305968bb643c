package org.earshot.eval.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Measure;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;
import org.earshot.eval.table.Cell;
import org.earshot.eval.table.DoublingTable;
import org.earshot.eval.table.Table;
import org.junit.jupiter.api.Test;

class DoublingTest {
    private static final Condition CLEAN = Condition.named("clean");

    /** Thirty speakers say a hundred words each, with a spread of errors around a mean. */
    private static Result result(String system, Condition condition, int errors) {
        List<String> said = Collections.nCopies(100, "a");
        return Result.of(
                system,
                condition,
                IntStream.range(0, 30)
                        .mapToObj(speaker -> new ScoredUtterance(
                                "s" + speaker + "-1+" + condition.name(),
                                Aligner.SCLITE.align(
                                        said,
                                        said.subList(errors + (errors == 0 ? 0 : (speaker + errors) % 3 - 1), 100))))
                        .toList());
    }

    private static Table table(int clean) {
        List<Result> results = new ArrayList<>();
        Map<String, List<Integer>> errors = new LinkedHashMap<>();
        errors.put("none", List.of(clean, 4, 16, 60));
        errors.put("harmful", List.of(20, 20, 20, 20));
        errors.put("perfect", List.of(0, 0, 0, 2));
        errors.put("sudden", List.of(0, 0, 0, 16));
        errors.forEach((system, counts) -> {
            results.add(result(system, CLEAN, counts.get(0)));
            for (int i = 1; i < 4; i++) {
                String snr = Integer.toString(30 - 10 * i);
                results.add(result(system, new Condition("fan" + snr, "", "noisy", "fan", snr, ""), counts.get(i)));
            }
        });
        return DoublingTable.of(
                Comparison.ofFinished(new Results(results), "none", Measure.ERROR_RATE, Resampling.SPEAKER, 1),
                Resampling.SPEAKER,
                1,
                "");
    }

    @Test
    void errorsDoubleWhereTheirLogarithmCrossesTheBaselinesDoubledRate() {
        Table table = table(4);

        assertThat(table.rows()).map(row -> row.get(1).text()).containsExactly("15.0", "over 20", "under 0", "5.0");
        assertThat(table.rows().get(0).get(2).text()).matches("\\[14\\.[5-9], 15\\.[0-5]]");
        assertThat(table.rows().get(1).get(2).text()).isEqualTo("[over 20, over 20]");
        assertThat(table.caption()).contains("8.00%");
    }

    @Test
    void noErrorsCannotDouble() {
        assertThat(table(0).rows()).allMatch(row -> row.get(1).equals(Cell.MISSING));
    }
}
