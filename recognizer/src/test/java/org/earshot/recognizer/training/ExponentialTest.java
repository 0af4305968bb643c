package org.earshot.recognizer.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ExponentialTest {
    @Test
    void itIsWithinFourPartsInAMillionAndZeroBelowItsRange() {
        new Random(1)
                .doubles(20_000, -700, 0)
                .forEach(x -> assertThat(Exponential.of(x) / Math.exp(x)).isCloseTo(1, within(4e-6)));

        assertThat(Exponential.of(0)).isEqualTo(1);
        assertThat(Exponential.of(Double.NEGATIVE_INFINITY)).isZero();
    }
}
