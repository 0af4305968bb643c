package org.earshot.eval.row;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.normalisation.TextNormaliser;
import org.earshot.eval.rate.ErrorCounts;
import org.earshot.eval.result.Average;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Measure;
import org.earshot.eval.result.Results;
import org.earshot.eval.statistics.Comparison;
import org.earshot.eval.statistics.Resampling;
import org.junit.jupiter.api.Test;

class UtteranceTableTest {
    private static final Condition ALL = Condition.named("all");
    private static final Condition YOUNG = Condition.named("young");
    private static final Condition OLD = Condition.named("old");
    private static final Condition NOISY = Condition.named("noisy");

    private static UtteranceResult row(String id, String said, String heard, String age, String... conditions) {
        return UtteranceResult.builder(
                        "a", id, Aligner.SCLITE.align(List.of(said.split(" ")), List.of(heard.split(" "))))
                .speech(id, "s" + id, Map.of("age", age, "speaker", "as the corpus has it"))
                .conditions(List.of(conditions))
                .build();
    }

    private static final UtteranceTable ROWS = new UtteranceTable(List.of(
            row("1", "go left", "go lift", "young", "all", "young"),
            row("2", "go on and on", "go on and on", "old", "all", "old"),
            row("3", "stop it right now", "stop it right now", "old", "all", "old"),
            row("4", "go left", "no lift", "old", "noisy")));

    @Test
    void rowsAreFilteredAndGroupedByFieldsAndLabels() {
        assertThat(ROWS.groupBy("age")).containsOnlyKeys("young", "old");
        assertThat(ROWS.where("age", "old").total()).isEqualTo(new ErrorCounts(10, 2, 0, 0, 3, 2));
        assertThat(ROWS.groupBy("speaker")).hasSize(4);
        assertThat(ROWS.groupBy("corpus.speaker")).containsOnlyKeys("as the corpus has it");
        assertThat(ROWS.in(List.of(ALL, YOUNG, OLD)).total().tokens()).isEqualTo(10);
    }

    @Test
    void aMergeKeepsEachRecognitionOnce() {
        UtteranceTable merged = ROWS.merge(new UtteranceTable(
                List.of(row("1", "go left", "go lift", "young", "short"), row("5", "up", "up", "old"))));

        assertThat(merged.rows()).map(UtteranceResult::id).containsExactly("1", "2", "3", "4", "5");
        assertThat(merged.rows().get(0).conditions()).containsExactly("all", "young", "short");
    }

    @Test
    void aMetricCountsTheSameRowsInOtherTokens() {
        UtteranceTable first = ROWS.where("id", "1");
        Metric initials = Metric.phones(
                words -> words.stream().map(word -> word.substring(0, 1)).toList());

        assertThat(first.countedIn(Metric.CHARACTERS).total()).isEqualTo(new ErrorCounts(6, 1, 0, 0, 1, 0));
        assertThat(first.countedIn(initials).total().errors()).isZero();
        assertThat(ROWS.countedIn(Metric.STRINGS).total().accuracy())
                .hasValue(50)
                .isEqualTo(ROWS.total().stringAccuracy());
        assertThatThrownBy(() -> first.merge(first.countedIn(initials)).total()).hasMessageContaining("[word, phone]");
    }

    @Test
    void slicesArePooledAndEnvironmentsAreAveraged() {
        List<Condition> conditions = List.of(ALL, YOUNG, OLD, NOISY);
        Results results = ROWS.results(conditions).slicing(Map.of(ALL, "clean", YOUNG, "clean", OLD, "clean"));
        Average mean = results.pooled(Average.of("Mean", conditions));

        assertThat(mean.errorRate(results, "a", Measure.ERROR_RATE)).hasValue((10 + 100) / 2.0);
        assertThat(results.conditionsOf(mean)).isEqualTo(conditions);

        Comparison comparison = new Comparison(results, "a", Measure.ERROR_RATE, Resampling.UTTERANCE, 1);
        assertThat(comparison.rate("a", results.pooled(Average.of("Mean", List.of(YOUNG, OLD)))))
                .as("with its interval")
                .isEqualTo(comparison.rate("a", Average.of(ALL)));
    }

    @Test
    void aComparisonKnowsTheFoldsOfRowsWhateverTheirIds() {
        UtteranceTable folded = new UtteranceTable(ROWS.rows().stream()
                .map(row -> row.toBuilder()
                        .replicate(1 + Integer.parseInt(row.id()) % 2, 1)
                        .build())
                .toList());

        assertThat(new Comparison(folded.results(List.of(ALL)), "a", Measure.ERROR_RATE, Resampling.UTTERANCE, 1)
                        .isReplicated())
                .isTrue();
    }

    @Test
    void normalisingIsHandedItsRules() {
        TextNormaliser rules = TextNormaliser.of(words ->
                        words.stream().map(word -> word.replace(".", "")).toList())
                .replacing(Map.of(List.of("Gonna"), List.of("going", "to")));
        List<String> said = List.of("going", "to", "forty", "seven");
        List<String> heard = List.of("gonna", "47.");

        assertThat(ErrorCounts.of(rules.align(said, heard)).errors()).isEqualTo(2);
        assertThat(ErrorCounts.of(rules.readingEnglishFigures().align(said, heard))
                        .errors())
                .isZero();
    }
}
