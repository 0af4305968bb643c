package org.earshot.eval.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.earshot.eval.result.Average;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Measure;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;
import org.earshot.eval.statistics.Comparison;
import org.earshot.eval.statistics.Resampling;
import org.junit.jupiter.api.Test;

class SeedTableTest {
    @Test
    void aMissingRateIsShownAsMissingAndNotAsPerfect() {
        Condition car = Condition.named("car");
        Results first = new Results(List.of(Result.of("mfcc", car, 60), Result.of("robust", car, 80)));
        Results second = new Results(List.of(Result.of("mfcc", car, 70)));
        Comparison comparison = new Comparison(first, "mfcc", Measure.ACCURACY, Resampling.UTTERANCE, 1);

        Table table = new Tables(comparison, "").seeds(Average.of(car), new TreeMap<>(Map.of(1L, first, 2L, second)));

        assertThat(TableFormat.TEXT.write(table))
                .containsPattern("mfcc +60\\.00 +70\\.00 +65\\.00 +7\\.07")
                .containsPattern("robust +80\\.00 +- +- +- +50\\.0 to 50\\.0");
    }
}
