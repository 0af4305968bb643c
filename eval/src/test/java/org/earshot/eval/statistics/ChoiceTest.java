package org.earshot.eval.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.earshot.eval.rate.ErrorCounts;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Result;
import org.earshot.eval.result.Results;
import org.junit.jupiter.api.Test;

class ChoiceTest {
    private static final Condition EASY = Condition.named("easy");
    private static final Condition HARD = Condition.named("hard");

    private static Stream<Result> results(String system, int easy, int hard) {
        return Stream.of(
                Result.of(system, EASY, new ErrorCounts(1000, easy, 0, 0, 0, 0)),
                Result.of(system, HARD, new ErrorCounts(1000, hard, 0, 0, 0, 0)));
    }

    @Test
    void aShareOfTheErrorsCountsTheSameInAnEasyConditionAsInAHardOne() {
        Results results =
                new Results(Stream.of(results("base", 40, 400), results("careful", 4, 400), results("tough", 40, 200))
                        .flatMap(one -> one)
                        .toList());
        Choice choice = new Choice(results, List.of("tough", "careful"), "base");

        assertThat(choice.bestIn(List.of(EASY, HARD))).isEqualTo("careful");
        assertThat(choice.bestIn(List.of(HARD))).isEqualTo("tough");
        assertThat(choice.gain("careful", List.of(EASY, HARD))).isCloseTo(200 / 3.0, within(1e-9));
    }
}
