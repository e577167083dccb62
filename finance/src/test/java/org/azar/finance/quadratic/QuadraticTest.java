package org.azar.finance.quadratic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import org.azar.api.distribution.Distribution;
import org.azar.rng.StandardNormal;
import org.azar.rng.distribution.Distributions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuadraticTest {
    private static final double NORMAL = Double.POSITIVE_INFINITY;

    private static Quadratic squares(int count, double sign, double df) {
        return new Quadratic(
                0,
                new double[count],
                DoubleStream.generate(() -> sign).limit(count).toArray(),
                df);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 300})
    void aSumOfSquaresIsChiSquared(int count) {
        Distribution distribution = Distributions.chiSquared(count);
        for (double probability : new double[] {1e-12, 0.01, 0.5, 0.999}) {
            double x = distribution.inverseSurvival(probability);
            assertThat(squares(count, 1, NORMAL).beyond(x, 1)).isCloseTo(probability, withinPercentage(1e-7));
            assertThat(squares(count, -1, NORMAL).leaving(probability, -1)).isCloseTo(-x, within(1e-7 * (1 + x)));
            assertThat(squares(count, 1, NORMAL).shortfall(probability))
                    .isCloseTo(x + distribution.stopLoss(x) / probability, withinPercentage(1e-5));
        }
        assertThat(squares(count, -1, NORMAL).beyond(0.1, 1)).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.5, 5, 200})
    void aLineIsStudents(double df) {
        Distribution distribution = Distributions.studentT(df, 1, 5);
        var line = new Quadratic(1, new double[] {3, 4}, new double[2], df);
        for (double probability : new double[] {1e-9, 0.01, 0.7}) {
            double x = distribution.inverseSurvival(probability);
            assertThat(line.beyond(x, 1)).isCloseTo(probability, withinPercentage(1e-6));
            assertThat(line.shortfall(probability))
                    .isCloseTo(x + distribution.stopLoss(x) / probability, withinPercentage(1e-4));
        }
    }

    /** One factor is beyond x outside the two roots of a parabola. A factor that is next to nothing must not upset that. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.05, 3})
    void aParabolaHasTheTailsOfItsRoots(double curve) {
        var form = new Quadratic(0, new double[] {1, 1e-9}, new double[] {curve, -1e-13}, NORMAL);
        for (double x : new double[] {-0.05, 0.5, 4}) {
            double root = Math.sqrt(1 + 4 * curve * x);
            assertThat(form.beyond(x, 1))
                    .isCloseTo(
                            StandardNormal.cdf(-2 * x / (1 + root)) + StandardNormal.cdf(-(1 + root) / (2 * curve)),
                            withinPercentage(1e-6));
        }
    }
}
