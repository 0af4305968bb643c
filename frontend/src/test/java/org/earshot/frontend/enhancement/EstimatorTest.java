package org.earshot.frontend.enhancement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.earshot.frontend.TestData;
import org.earshot.frontend.chain.FeatureExtractor;
import org.earshot.frontend.chain.FrontEndSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EstimatorTest {
    private static double worstError(GainFunction approximation, Estimator estimator, double upTo) {
        return IntStream.rangeClosed(0, 20_000)
                .mapToDouble(i -> upTo * i / 20_000)
                .map(v -> Math.abs(approximation.at(v) / estimator.exact().at(v) - 1))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "LOG, 0, 0.749306",
        "LOG, 1, 1.115934",
        "LOG, 5, 2.237352",
        "LOG, 40, 6.324555",
        "LINEAR, 0, 0.886227",
        "LINEAR, 1, 1.281920",
        "LINEAR, 5, 2.351339",
        "LINEAR, 40, 6.364210",
        "LINEAR, 40.0000001, 6.364210",
        "LINEAR, 1e6, 1000.000250"
    })
    void theExactFunctionHasItsKnownValues(Estimator estimator, double v, double expected) {
        assertThat(estimator.exact().at(v)).isCloseTo(expected, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource
    void fourteenStraightSegmentsErrByLessThanHalfAPercent(Estimator estimator) {
        GainFunction h = estimator.piecewise(14);
        double[] values = IntStream.rangeClosed(0, 40_000)
                .mapToDouble(i -> h.at(i / 1000.0))
                .toArray();
        IntPredicate bends = i -> Math.abs(values[i - 1] - 2 * values[i] + values[i + 1]) > 1e-11;

        assertThat(IntStream.range(2, 40_000).filter(i -> bends.test(i) && !bends.test(i - 1)))
                .hasSize(13);
        assertThat(worstError(h, estimator, 100)).isLessThan(0.005);
    }

    @ParameterizedTest
    @EnumSource
    void theSeriesIsRightUntilItsTermsCancel(Estimator estimator) {
        assertThat(worstError(estimator.taylor(), estimator, 20)).isLessThan(1e-6);
    }

    @Test
    void operationsAreTalliedForEveryBin() {
        Map<String, Map<String, Long>> tallies = new HashMap<>();
        for (String gain : List.of("piecewise", "taylor")) {
            FeatureExtractor extractor = new FeatureExtractor(
                    FrontEndSpec.named("log-mmse").with("mmse.gain", gain).with("mmse.countOperations", "true"));
            int frames = extractor.extract(TestData.bursts(8000, 1, 1)).length();
            tallies.put(gain, extractor.tallies());

            assertThat(extractor.tallies()).containsEntry("gain", 129L * frames);
        }
        assertThat(tallies.get("taylor").get("divisions/gain"))
                .isGreaterThan(5 * tallies.get("piecewise").get("divisions/gain"));
    }
}
