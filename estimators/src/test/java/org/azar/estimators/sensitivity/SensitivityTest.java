package org.azar.estimators.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.azar.api.result.Estimate;
import org.azar.api.result.Warning;
import org.azar.api.run.RunSettings;
import org.azar.formula.Scope;
import org.junit.jupiter.api.Test;

class SensitivityTest {
    private static Map<String, Sensitivity.Index> indices(Scope scope, String output, long seed, long samples) {
        Sensitivity.Findings found = Sensitivity.of(scope.ask(Map.of("y", output)))
                .run(RunSettings.DEFAULT.withSeed(seed).withSamples(samples), () -> 2);
        assertThat(found.warnings()).isEmpty();
        return found.indices().stream().collect(Collectors.toMap(Sensitivity.Index::input, index -> index));
    }

    private static void assertNear(Estimate estimate, double truth, double largestError) {
        assertThat(estimate.value()).isCloseTo(truth, within(4 * estimate.stdError() + 1e-12));
        assertThat(estimate.stdError()).isLessThan(largestError);
    }

    /** Ishigami's function, whose variances are known in closed form. */
    @Test
    void theIndicesOfIshigamisFunctionHaveHonestErrors() {
        Scope scope = Scope.standard()
                .with("a", "uniform(-pi, pi)")
                .with("b", "uniform(-pi, pi)")
                .with("c", "uniform(-pi, pi)");
        double first = Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2) / 2;
        double joint = 0.08 * Math.pow(Math.PI, 8) / 225;
        double whole = first + 49.0 / 8 + joint;
        double squares = 0;
        for (int seed = 0; seed < 40; seed++) {
            Map<String, Sensitivity.Index> found =
                    indices(scope, "mean(sin(a) * (1 + 0.1 * c^4) + 7 * sin(b)^2 + 1000)", seed, 8192);
            assertNear(found.get("c").firstOrder(), 0, 0.02);
            for (Map.Entry<Estimate, Double> pair : List.of(
                    Map.entry(found.get("a").firstOrder(), first / whole),
                    Map.entry(found.get("a").total(), (first + joint) / whole),
                    Map.entry(found.get("b").firstOrder(), 49.0 / 8 / whole),
                    Map.entry(found.get("c").total(), joint / whole))) {
                assertThat(pair.getKey().stdError()).isLessThan(0.02);
                squares += Math.pow(
                        (pair.getKey().value() - pair.getValue())
                                / pair.getKey().stdError(),
                        2);
            }
        }
        assertThat(squares / 160).isBetween(0.55, 1.6);
    }

    @Test
    void aVariableWithRandomParametersAnswersForItsOwnChance() {
        Scope scope = Scope.standard().with("mu", "normal(0, 2)").with("x", "normal(mu, 1) + normal(0, 2)");
        Map<String, Sensitivity.Index> found = indices(scope, "quantile(x, 0.9)", 1, 16_384);
        assertThat(found).containsOnlyKeys("mu", "x");
        assertNear(found.get("mu").firstOrder(), 4.0 / 9, 0.01);
        assertNear(found.get("x").total(), 5.0 / 9, 0.01);
    }

    /** The rate barely varies, so it can explain next to nothing, although it changes how many claims some paths draw. */
    @Test
    void drawsOfUnknownLengthDoNotLeakIntoOtherInputs() {
        Scope scope = Scope.standard()
                .with("rate", "uniform(2.99, 3.01)")
                .with("loss", "compound(poisson(rate), exponential(mean = 1))");
        assertThat(indices(scope, "mean(loss)", 1, 4096).get("rate").total().high())
                .isLessThan(0.02);
    }

    @Test
    void aRareEventWarnsAndAConditionIsRefused() {
        Scope scope = Scope.standard().with("z", "normal(0, 1)");
        assertThat(Sensitivity.of(scope.ask(Map.of("p", "probability(z > 6)")))
                        .run(RunSettings.DEFAULT.withSeed(1), () -> 1)
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("unstable-indices");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sensitivity.of(scope.ask(Map.of("m", "mean(z, given = z > 0)"))))
                .withMessageContaining("'m' has a condition");
    }
}
