package org.azar.rng.numeric;

import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.azar.rng.numeric.Minimiser.Minimum;
import org.junit.jupiter.api.Test;

class MinimiserTest {
    private static final double TOLERANCE = 1e-9;

    /** Rosenbrock's valley in any dimension, whose minimum is 0 where every coordinate is 1. */
    private static double valley(double[] x, double[] gradient) {
        double sum = 0;
        gradient[0] = 0;
        for (int i = 0; i + 1 < x.length; i++) {
            double across = x[i + 1] - x[i] * x[i];
            sum += 100 * across * across + (1 - x[i]) * (1 - x[i]);
            gradient[i] -= 400 * x[i] * across + 2 * (1 - x[i]);
            gradient[i + 1] = 200 * across;
        }
        return sum;
    }

    @Test
    void bothMethodsFollowACurvedValleyToItsFoot() {
        double[] start = {-1.2, 1};
        Minimum byGradient = Minimiser.byGradient(MinimiserTest::valley, start, identity(), TOLERANCE);
        Minimum bySimplex = Minimiser.bySimplex(x -> valley(x, new double[2]), start);
        assertThat(byGradient.converged()).isTrue();
        assertThat(byGradient.point()).containsExactly(new double[] {1, 1}, within(1e-9));
        assertThat(bySimplex.converged()).isTrue();
        assertThat(bySimplex.point()).containsExactly(new double[] {1, 1}, within(1e-4));
    }

    @Test
    void aSearchThatOutlastsItsMemoryStillConverges() {
        Minimum end = Minimiser.byGradient(MinimiserTest::valley, new double[60], identity(), TOLERANCE);
        assertThat(end.converged()).isTrue();
        assertThat(end.value()).isLessThan(1e-15);
    }

    /** With one binary input, the fitted odds are those of each group: 1 to 3, and 4 to 1. */
    @Test
    void aLogisticRegressionReachesItsClosedForm() {
        double[] inputs = {0, 0, 0, 0, 1, 1, 1, 1, 1};
        double[] labels = {1, 0, 0, 0, 1, 1, 1, 1, 0};
        Minimum end = Minimiser.byGradient(
                (beta, gradient) -> {
                    double loss = 0;
                    gradient[0] = 0;
                    gradient[1] = 0;
                    for (int i = 0; i < inputs.length; i++) {
                        double score = beta[0] + beta[1] * inputs[i];
                        double residual = 1 / (1 + Math.exp(-score)) - labels[i];
                        loss += Logs.sum(0, score) - labels[i] * score;
                        gradient[0] += residual;
                        gradient[1] += residual * inputs[i];
                    }
                    return loss;
                },
                new double[2],
                identity(),
                TOLERANCE);
        assertThat(end.converged()).isTrue();
        assertThat(end.point()).containsExactly(new double[] {-Math.log(3), Math.log(12)}, within(1e-6));
    }

    @Test
    void aStepOutOfTheDomainIsTakenBack() {
        Minimiser.Differentiable f = (x, gradient) -> {
            gradient[0] = 100 - 1 / x[0];
            return 100 * x[0] - Math.log(x[0]);
        };
        Minimum end = Minimiser.byGradient(f, new double[] {1}, identity(), TOLERANCE);
        assertThat(end.converged()).isTrue();
        assertThat(end.point()[0]).isCloseTo(0.01, within(1e-8));
        assertThat(Minimiser.byGradient(f, new double[] {-1}, identity(), TOLERANCE)
                        .converged())
                .isFalse();
    }

    @Test
    void aSlopeWithoutEndOrUpToAWallHasNotConverged() {
        for (double wall : new double[] {-5, Double.NEGATIVE_INFINITY}) {
            Minimum end = Minimiser.byGradient(
                    (x, gradient) -> {
                        gradient[0] = 1;
                        return x[0] > wall ? x[0] : Double.NaN;
                    },
                    new double[1],
                    identity(),
                    TOLERANCE);
            assertThat(end.converged()).isFalse();
            assertThat(end.value()).isLessThan(-4.9);
        }
    }

    @Test
    void aWrongGradientLeavesTheStartAndSaysSo() {
        Minimum end = Minimiser.byGradient(
                (x, gradient) -> {
                    gradient[0] = -2 * x[0];
                    return x[0] * x[0];
                },
                new double[] {3},
                identity(),
                TOLERANCE);
        assertThat(end.converged()).isFalse();
        assertThat(end.point()).containsExactly(3);
    }

    @Test
    void aSimplexWithoutAMinimumHasNotConverged() {
        assertThat(Minimiser.bySimplex(x -> Double.NaN, new double[2]).converged())
                .isFalse();
        assertThat(Minimiser.bySimplex(x -> x[0] + x[1], new double[2]).converged())
                .isFalse();
    }
}
