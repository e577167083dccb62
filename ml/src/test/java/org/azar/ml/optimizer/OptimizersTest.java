package org.azar.ml.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.azar.api.result.Result;
import org.azar.api.result.Value;
import org.azar.api.result.Warning;
import org.azar.api.run.RunSettings;
import org.azar.ml.minimize.Minimization;
import org.azar.rng.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptimizersTest {
    private static final RunSettings RUN = RunSettings.DEFAULT.withSeed(1);

    /** From 0, at a rate of 0.1, against gradients of 3 and then -4; a second weight has gradients of 4 and then 0. */
    private static void assertSteps(Optimizer optimizer, double first, double second) {
        float[] weights = new float[2];
        Optimizer.Descent descent = optimizer.start(new Memory(2), RandomStream.of(1, 0));
        descent.step(weights, new float[] {3, 4}, 0.1f);
        assertThat((double) weights[0]).as(optimizer.name()).isCloseTo(first, withinPercentage(0.01));
        descent.step(weights, new float[] {-4, 0}, 0.1f);
        assertThat(weights[0] - first).as(optimizer.name()).isCloseTo(second, withinPercentage(0.01));
    }

    @Test
    void theFirstStepsAreThoseWorkedByHand() {
        assertSteps(Optimizers.sgd(), -0.3, 0.4);
        assertSteps(Optimizers.langevin(0), -0.3, 0.4);
        assertSteps(Optimizers.momentum(0.9), -0.3, 0.13);
        assertSteps(Optimizers.nesterov(0.9), -0.57, 0.517);
        assertSteps(Optimizers.adagrad(), -0.1, 0.08);
        assertSteps(Optimizers.adagradNorm(), -0.06, 0.4 / Math.sqrt(41));
        assertSteps(Optimizers.rmsprop(0.9), -0.3 / Math.sqrt(0.9), 0.4 / Math.sqrt(2.41));
        assertSteps(Optimizers.adadelta(0.95), -0.3 * Math.sqrt(1e-6 / 0.45), 0.4 * Math.sqrt(2e-6 / 1.2275));
        assertSteps(Optimizers.adam(0.9, 0.999), -0.1, 0.1 * (0.13 / 0.19) / Math.sqrt(0.024991 / 0.001999));
        assertSteps(Optimizers.adamax(0.9, 0.999), -0.1, 0.1 * (0.13 / 0.19) / 4);
    }

    /** On w^2 / 2 at rate r, the stationary variance is the temperature over 1 - r / 2. */
    @Test
    void langevinDynamicsHasItsTemperature() {
        float[] weights = new float[20_000];
        Optimizer.Descent descent = Optimizers.langevin(3).start(new Memory(weights.length), RandomStream.of(1, 0));
        IntStream.range(0, 100).forEach(any -> descent.step(weights, weights.clone(), 0.1f));
        assertThat(IntStream.range(0, weights.length)
                        .mapToDouble(i -> weights[i] * weights[i])
                        .average()
                        .orElseThrow())
                .isCloseTo(3 / 0.95, withinPercentage(4));
    }

    private static double parameter(Result result, String name) {
        return ((Value.Real) ((Value.Group) result.values().get("parameters"))
                        .members()
                        .get(name))
                .value();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1, 1e6})
    void aQuantileIsFoundOnAnyScale(double scale) {
        Result result = Minimization.of(
                        "x + 4 * max(exponential(mean = " + scale + ") - x, 0)", Minimization.Decision.of("x", 0))
                .run(RUN);
        assertThat(parameter(result, "x")).isCloseTo(scale * Math.log(4), withinPercentage(1));
        assertThat(result.estimate("objective").value()).isCloseTo(scale * (Math.log(4) + 1), withinPercentage(0.1));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void boundsHold() {
        Result result = Minimization.of(
                        "(x - normal(3, 1))^2 + (y - x)^2",
                        new Minimization.Decision("x", 0, -1, 1),
                        Minimization.Decision.of("y", 40))
                .run(RUN);
        assertThat(parameter(result, "x")).isCloseTo(1, within(1e-3));
        assertThat(parameter(result, "y")).isCloseTo(1, within(1e-2));
    }

    @Test
    void whatAGradientCannotSolveIsSaid() {
        Minimization.Decision x = Minimization.Decision.of("x", 1);
        assertThatThrownBy(() -> Minimization.of("normal(x, 1)^2", x).run(RUN))
                .hasMessageContaining("m + s * normal(0, 1)");
        assertThatThrownBy(() -> Minimization.of("x + normal(0, 1)", x).run(RUN))
                .hasMessageContaining("no optimum");
        assertThat(Minimization.of("(x - 1)^2 + 9 * (normal(1, 1) > x)", x)
                        .run(RUN)
                        .warnings())
                .extracting(Warning::code)
                .contains("not-converged");
    }
}
