package org.azar.rng;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.XoShiRo256Plus;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RandomStreamTest {
    private static final int SIZE = 1 << 16;

    @Test
    void everyLaneFollowsTheReferenceGenerator() {
        var generator = new Xoshiro(7, 3);
        List<XoShiRo256PlusPlus> references = IntStream.range(0, 8)
                .mapToObj(lane -> new XoShiRo256PlusPlus(generator.stateOf(lane)))
                .toList();
        long[] words = new long[1003];
        for (int count : new int[] {1003, 5, 512}) {
            generator.words(words, count);
            for (int i = 0; i < count; i++) {
                assertThat(words[i]).isEqualTo(references.get(i % 8).nextLong());
            }
        }
    }

    @Test
    void uniformsAreTheTopBitsOfTheReferenceGenerator() {
        var generator = new Xoshiro(7, 3);
        List<XoShiRo256Plus> references = IntStream.range(0, 8)
                .mapToObj(lane -> new XoShiRo256Plus(generator.stateOf(lane)))
                .toList();
        double[] uniforms = new double[1003];
        generator.uniforms(uniforms, uniforms.length);
        for (int i = 0; i < uniforms.length; i++) {
            assertThat(uniforms[i]).isEqualTo(((double) (references.get(i % 8).nextLong() >>> 12) + 0.5) * 0x1p-52);
        }
    }

    @Test
    void theExtremeWordsGiveNeitherZeroNorOne() {
        assertThat(Xoshiro.toUniform(0)).isEqualTo(0x1p-53);
        assertThat(Xoshiro.toUniform(-1)).isEqualTo(1 - 0x1p-53);
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 2, 0", "1, 0, 1, 1", "0, 0, 0, 1", "1, 2, 2, 1", "5, 0, 5, -1", "0, 0, -1, -1"})
    void neighbouringStreamsAreUncorrelated(long seed, long block, long otherSeed, long otherBlock) {
        double[] first = normals(seed, block);
        double[] second = normals(otherSeed, otherBlock);
        for (int lag = 0; lag <= 8; lag++) {
            double[] shifted = Arrays.copyOfRange(second, lag, lag + SIZE);
            assertThat(Columns.dot(first, 0, shifted, 0, SIZE) / Math.sqrt(SIZE))
                    .isBetween(-4.5, 4.5);
        }
    }

    @Test
    void theFirstDrawsOfConsecutiveSeedsAndBlocksAreUncorrelated() {
        double bySeed = 0;
        double byBlock = 0;
        for (int i = 0; i < SIZE; i++) {
            bySeed += RandomStream.of(i, 0).nextGaussian()
                    * RandomStream.of(i + 1L, 0).nextGaussian();
            byBlock += RandomStream.of(1, i).nextGaussian()
                    * RandomStream.of(1, i + 1L).nextGaussian();
        }
        assertThat(bySeed / Math.sqrt(SIZE)).isBetween(-4.0, 4.0);
        assertThat(byBlock / Math.sqrt(SIZE)).isBetween(-4.0, 4.0);
    }

    @Test
    void theLayersOfEachZigguratReachThePeak() {
        assertThat(Ziggurat.NORMAL.peak()).isCloseTo(1, within(1e-10));
        assertThat(Ziggurat.EXPONENTIAL.peak()).isCloseTo(1, within(1e-10));
    }

    /** Cells of equal width in the logit of the level reach the tails, which a ziggurat draws in a way of their own. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void zigguratsFitTheirDistributionsIntoTheTails(boolean normal) {
        var random = RandomStream.of(1, 0);
        var reference = NormalDistribution.of(0, 1);
        double[] levels = IntStream.rangeClosed(-110, 110)
                .mapToDouble(i -> 1 / (1 + Math.exp(-i / 10.0)))
                .toArray();
        double[] edges = DoubleStream.of(levels)
                .map(p -> normal ? reference.inverseCumulativeProbability(p) : -Math.log1p(-p))
                .toArray();
        long[] counts = new long[edges.length + 1];
        double[] column = new double[SIZE];
        for (int batch = 0; batch < 200; batch++) {
            if (normal) {
                random.normals(column, SIZE);
            } else {
                random.exponentials(column, SIZE);
            }
            DoubleStream.of(column).forEach(x -> counts[-Arrays.binarySearch(edges, x) - 1]++);
        }
        double statistic = 0;
        for (int i = 0; i < counts.length; i++) {
            double expected = 200.0 * SIZE * ((i < levels.length ? levels[i] : 1) - (i > 0 ? levels[i - 1] : 0));
            statistic += Math.pow((double) counts[i] - expected, 2) / expected;
        }
        assertThat(ChiSquaredDistribution.of(levels.length).survivalProbability(statistic))
                .isGreaterThan(1e-4);
    }

    @Test
    void itServesAsAJdkGenerator() {
        RandomGenerator random = RandomStream.of(1, 0);
        assertThat(random.ints(SIZE, 1, 7).average().orElseThrow())
                .isCloseTo(3.5, within(4 * Math.sqrt(35.0 / 12 / SIZE)));
    }

    private static double[] normals(long seed, long block) {
        double[] column = new double[SIZE + 8];
        RandomStream.of(seed, block).normals(column, column.length);
        return column;
    }
}
