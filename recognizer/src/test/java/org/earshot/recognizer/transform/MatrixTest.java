package org.earshot.recognizer.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixTest {
    private static Matrix random(Random random, int rows, int columns) {
        Matrix matrix = new Matrix(rows, columns);
        IntStream.range(0, rows * columns).forEach(i -> matrix.values()[i] = (float) random.nextGaussian());
        return matrix;
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "3, 5, 7", "20, 429, 163", "40, 64, 1700"})
    void aProductIsTheSumOfProducts(int rows, int inner, int columns) {
        Random random = new Random(1);
        Matrix left = random(random, inner, rows);
        Matrix right = random(random, inner, columns);

        Matrix product = left.transposed().times(right);

        for (int cell = 0; cell < rows * columns; cell += 7) {
            int row = cell / columns;
            int column = cell % columns;
            assertThat((double) product.get(row, column))
                    .isCloseTo(
                            IntStream.range(0, inner)
                                    .mapToDouble(k -> left.get(k, row) * right.get(k, column))
                                    .sum(),
                            within(1e-3));
        }
    }

    @Test
    void noNativeLibraryIsLoaded() throws IOException {
        Path maps = Path.of("/proc/self/maps");
        assumeTrue(Files.exists(maps), "only Linux lists what is loaded");

        new Matrix(2, 2).times(new Matrix(2, 2));

        assertThat(Files.readString(maps)).contains("libjvm").doesNotContain("netlibblasjni");
    }

    @Test
    void splicingRepeatsTheEndsAndMapsCompose() {
        Affine neighbours = Affine.of(new double[][] {{1, 0, 0, 0}, {0, 0, 1, 0.5}});
        Affine difference = Affine.of(new double[][] {{-1, 1, 100}});

        float[][] mapped =
                new FeatureTransform(new Splicing(1), neighbours.then(difference)).apply(new float[][] {{1}, {2}, {4}});

        assertThat(mapped).isDeepEqualTo(new float[][] {{101.5f}, {103.5f}, {102.5f}});
    }
}
