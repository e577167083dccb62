package org.azar.rng;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnMathTest {
    private static final int SIZE = 200_000;
    private static final double[] SPECIAL = {
        0,
        -0.0,
        1,
        -1,
        0.5,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.MIN_VALUE,
        1e-310,
        Double.MIN_NORMAL,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        709.78,
        709.79,
        -708.4,
        -745.1,
        -745.2,
        1 - 0x1p-53
    };

    private final SplittableRandom random = new SplittableRandom(1);

    @FunctionalInterface
    private interface Kernel {
        void apply(double[] in, double[] out, int count);
    }

    @Test
    void exp() {
        check(ColumnMath::exp, StrictMath::exp, () -> random.nextDouble(-750, 715), Math::ulp);
        check(ColumnMath::exp, StrictMath::exp, () -> random.nextGaussian(), Math::ulp);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 0.3, 20})
    void multiplyByExp(double reach) {
        double[] returns = random.doubles(SIZE, -reach, reach).toArray();
        double[] prices = new double[SIZE];
        Arrays.fill(prices, 4);
        ColumnMath.multiplyByExp(returns, prices, SIZE);
        double worst = IntStream.range(0, SIZE)
                .mapToDouble(i -> Math.abs(prices[i] - 4 * StrictMath.exp(returns[i])) / Math.ulp(prices[i]))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThanOrEqualTo(2);
    }

    @Test
    void log() {
        check(ColumnMath::log, StrictMath::log, () -> Double.longBitsToDouble(random.nextLong()), y -> 2 * Math.ulp(y));
        check(ColumnMath::log, StrictMath::log, () -> random.nextDouble(0.5, 2), y -> 2 * Math.ulp(y));
    }

    @Test
    void normalCdf() {
        var reference = NormalDistribution.of(0, 1);
        // The reference rounds z / sqrt(2), which costs it z^2 ulp.
        check(
                ColumnMath::normalCdf,
                reference::cumulativeProbability,
                () -> random.nextDouble(-40, 9),
                y -> y * (2e-15 - 4e-16 * Math.log(y + Double.MIN_VALUE)) + 2e-323);
    }

    /** The references were computed to 40 digits. */
    @ParameterizedTest
    @CsvSource({
        "-18.22639836426717, 1.59313023636585459e-74",
        "-37.5, 4.60535300958195484e-308",
        "-30.1, 2.42266721798575877e-199",
        "-10.3, 3.52306507892641259e-25",
        "-5.7, 5.99037140106352819e-9"
    })
    void normalCdfKeepsItsDigitsFarInTheTail(double z, double expected) {
        double[] column = {z};
        ColumnMath.normalCdf(column, column, 1);
        assertThat(column[0] / expected).isCloseTo(1, within(2e-15));
    }

    @Test
    void inverseNormal() {
        var distribution = NormalDistribution.of(0, 1);
        DoubleUnaryOperator reference =
                p -> p >= 0 && p <= 1 ? distribution.inverseCumulativeProbability(p) : Double.NaN;
        check(ColumnMath::inverseNormal, reference, random::nextDouble, y -> 2e-15 * Math.abs(y));
        check(
                ColumnMath::inverseNormal,
                reference,
                () -> Math.exp(random.nextDouble(-740, 0)),
                y -> 2e-15 * Math.abs(y));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-3.7, -1, 0, 0.5, 1.5, 3, 40.1})
    void pow(double exponent) {
        double[] exponents = DoubleStream.generate(() -> exponent).limit(SIZE).toArray();
        check(
                (in, out, count) -> ColumnMath.pow(in, exponents, out, count),
                x -> Math.pow(x, exponent),
                () -> random.nextDouble(-2, 30),
                y -> 4e-16 * Math.abs(y) * (1 + Math.abs(Math.log(Math.abs(y)))));
    }

    @Test
    void roundPowersAreExact() {
        double[] bases = {4, 2, 10, 0.25, 27};
        ColumnMath.pow(bases, new double[] {1.5, 40, 9, -2.5, 2}, bases, 5);
        assertThat(bases).containsExactly(8, 0x1p40, 1e9, 32, 729);
    }

    /** Also runs each value alone, which takes the scalar path, and demands the same bits. */
    private void check(
            Kernel kernel, DoubleUnaryOperator reference, DoubleSupplier inputs, DoubleUnaryOperator tolerance) {
        double[] in = DoubleStream.generate(inputs).limit(SIZE).toArray();
        for (int i = 0; i < SPECIAL.length; i++) {
            in[37 * i] = SPECIAL[i];
        }
        double[] out = in.clone();
        kernel.apply(out, out, SIZE);
        double[] alone = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
            double expected = reference.applyAsDouble(in[i]);
            if (Double.compare(out[i], expected) != 0) {
                assertThat(Math.abs(out[i] - expected))
                        .as("at %s", in[i])
                        .isLessThanOrEqualTo(tolerance.applyAsDouble(expected));
            }
            double[] one = {in[i]};
            kernel.apply(one, one, 1);
            alone[i] = one[0];
        }
        assertThat(Arrays.mismatch(out, alone)).isEqualTo(-1);
    }
}
