package org.azar.estimators.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.azar.estimators.Fixtures.assertAgrees;

import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.estimators.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionalTest {
    /** With one variable nothing is left to sample, so the answers are exact. They are worked by hand. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "uniform(0, 10)|mean(min(max(x - 2, 0), 3))|1.95",
                "uniform(0, 10)|mean(abs(x - 2) / 2)|1.7",
                "uniform(0, 10)|mean(if(x < 4, -x, 1) * 3)|-0.6",
                "uniform(0, 10)|probability(2 < x < 5 or 20 - 2 * x < 2)|0.4",
                "uniform(0, 10)|mean(x * (x > 5))|3.75",
                "discrete_uniform(min = 1, max = 6)|probability(x >= 3)|0.666666666667",
                "discrete_uniform(min = 1, max = 6)|probability(-x > -3)|0.333333333333",
                "discrete_uniform(min = 1, max = 6)|probability(3 >= x)|0.5",
                "discrete_uniform(min = 1, max = 6)|mean(x * (x != 6))|2.5",
                "pareto(shape = 0.5, min = 1)|mean(min(x, 100))|19",
                "exponential(rate = 1)|mean(max(1e-10 - x, 0))|5e-21",
                "exponential(rate = 1)|probability(x > 500)|7.124576406741e-218",
                "exponential(rate = 1)|density(3 - 2 * x, 1)|0.183939720586",
                "exponential(rate = 1)|density(exp(x), 2)|0.25",
                "exponential(rate = 1)|density(exp(x), -2)|0",
                "uniform(-1, 3)|density(sqrt(abs(x)), 0.5)|0.5",
                "uniform(1, 2)|density(1 / x, 0.8)|1.5625"
            })
    void integratesExactly(String law, String output, double truth) {
        Estimate estimate = Fixtures.of(output, "x: " + law)
                .method(new Conditional("x"))
                .run()
                .estimate("y");
        assertThat(estimate.value()).isCloseTo(truth, within(1e-8 * Math.abs(truth)));
        assertThat(estimate.stdError()).isZero();
    }

    @Test
    void aSlopeMayChangeItsSignOrVanishFromPathToPath() {
        Result result = Fixtures.of(
                        "probability(a * x >= b)",
                        "a: discrete(values = [-1, 0, 2])",
                        "b: bernoulli(0.5)",
                        "x: uniform(-2, 2)")
                .method(new Conditional("x"))
                .run();
        assertAgrees(result, (0.5 + 0.25 + 1 + 0 + 0.5 + 0.375) / 6, 1e-3);
    }

    @Test
    void aDensityIsConditionedUnaskedOnTheVariableThatSuitsIt() {
        Result result = Fixtures.of("density(a + b, 1)", "a: normal(0, 0.01)", "b: normal(0, 1)")
                .method(new Crude())
                .run();
        assertAgrees(result, Math.exp(-0.5 / 1.0001) / Math.sqrt(2 * Math.PI * 1.0001), 1e-5);
        assertThat(result.notes()).containsExactly("y: b was integrated out.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mean(x * x)|multiplied by itself", "mean(1 / x)|divisor", "mean(w)|goes into a distribution",
                "mean(x, given = x > 0)|condition", "quantile(x, 0.9)|no mean, probability or density",
                        "density(x > 0, 1)|continuously"
            })
    void anyOtherFormIsRefusedWithTheReason(String output, String reason) {
        assertThatThrownBy(Fixtures.of(output, "x: normal(0, 1)", "w: normal(x, 1)")
                        .method(new Conditional("x"))::check)
                .hasMessageContaining(reason);
    }
}
