package org.earshot.eval.rate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ErrorCountsTest {
    @Test
    void ratesFollowTheirDefinitions() {
        ErrorCounts counts = new ErrorCounts(200, 10, 6, 4, 50, 40);
        assertThat(counts.errorRate()).hasValue(10);
        assertThat(counts.accuracy()).hasValue(90);
        assertThat(counts.percentCorrect()).hasValue(92);
        assertThat(counts.stringAccuracy()).hasValue(80);
    }

    @Test
    void manyInsertionsPassOneHundredPercent() {
        assertThat(new ErrorCounts(2, 1, 0, 4, 1, 0).accuracy()).hasValue(-150);
    }

    @Test
    void anEmptyReferenceAndAPerfectBaselineGiveNoFigureAndNoNan() {
        assertThat(new ErrorCounts(0, 0, 0, 3, 1, 0).errorRate()).isEmpty();
        assertThat(Improvement.relative(0, 5)).isEmpty();
        assertThat(Improvement.relative(20, 15)).hasValue(25);
    }
}
