package org.azar.rng;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SobolPointsTest {
    private static final int SIZE = 512;

    private static double[] coordinate(long scrambling, int dimension, long first) {
        double[] column = new double[SIZE];
        RandomStream.of(scrambling, dimension).uniforms(column, SIZE);
        new SobolPoints().fill(scrambling, dimension, first, column, SIZE);
        return column;
    }

    @ParameterizedTest
    @CsvSource({"0,0", "7,512", "3000,1048576", "21200,4294967296"})
    void everyCoordinateHasOnePointInEachCell(int dimension, long first) {
        assertThat(DoubleStream.of(coordinate(1, dimension, first))
                        .mapToInt(u -> (int) (u * SIZE))
                        .distinct()
                        .count())
                .isEqualTo(SIZE);
    }

    @Test
    void theFirstTwoCoordinatesFillEveryDyadicBox() {
        double[] x = coordinate(5, 0, SIZE);
        double[] y = coordinate(5, 1, SIZE);
        for (int columns = 1; columns <= SIZE; columns *= 2) {
            int across = columns;
            assertThat(IntStream.range(0, SIZE)
                            .map(i -> (int) (x[i] * across) + across * (int) (y[i] * SIZE / across))
                            .distinct()
                            .count())
                    .isEqualTo(SIZE);
        }
    }

    /** Under Owen's scrambling, the variance for the integral of x by n points is 1 / (12 n^3). A mere shift gives n times that. */
    @Test
    void theScramblingIsUnbiasedAndAsGoodAsOwens() {
        int scramblings = 2000;
        double sd = Math.sqrt(1 / (12 * Math.pow(SIZE, 3)));
        double[] errors = IntStream.range(0, scramblings)
                .mapToDouble(i -> (Columns.sum(coordinate(i, 2, 0), 0.5, SIZE) / SIZE) / sd)
                .toArray();
        assertThat(DoubleStream.of(errors).average().orElseThrow()).isCloseTo(0, within(4 / Math.sqrt(scramblings)));
        assertThat(DoubleStream.of(errors).map(error -> error * error).average().orElseThrow())
                .isLessThan(2);
    }
}
