package org.earshot.frontend.normalisation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.junit.jupiter.api.Test;

class RanksTest {
    @Test
    void ranksAreThoseOfSortingWhateverTheTiesAndOutliers() {
        Random random = new Random(1);
        List<DoubleSupplier> kinds = List.of(
                random::nextGaussian,
                () -> random.nextInt(4),
                () -> 7,
                () -> Math.exp(20 * random.nextGaussian()),
                () -> Math.max(0, random.nextGaussian()));
        for (DoubleSupplier kind : kinds) {
            for (int length : new int[] {1, 2, 17, 500}) {
                double[] values = DoubleStream.generate(kind).limit(length).toArray();

                assertThat(Ranks.doubled(values))
                        .containsExactly(Arrays.stream(new NaturalRanking().rank(values))
                                .mapToInt(rank -> (int) (2 * rank) - 1)
                                .toArray());
            }
        }
    }
}
