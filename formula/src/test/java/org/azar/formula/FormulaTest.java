package org.azar.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private static final Scope SCOPE = Scope.standard().withArgument("x", KeyPath.ROOT);

    private static double at(Formula formula, double x) {
        double[][] column = {{x}};
        ColumnFunction.of(List.of("x"), List.of(formula)).evaluator().apply(column, column, 1);
        return column[0][0];
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^3 / (1 + x) - 2 * x",
                "x^x * 2^x",
                "x^1.5",
                "sqrt(x) + exp(-x) + log(x)",
                "expm1(x) * log1p(x) * log10(x)",
                "sin(x) * cos(x) + tan(x)",
                "asin(x) - 2 * acos(x) + atan(x) + atan2(x, 1 - x)",
                "sinh(x) + cosh(x) * tanh(x)",
                "abs(-x) + min(x, 1) + max(x^2, 0.1) + if(x > 1, x, 3 * x) + floor(x) + mod(7, x)",
                "cdf(normal(0, 1), x) - survival(gamma(shape = 2, scale = 1), x) + stop_loss(normal(0, 1), x) + inverse_cdf(normal(0, 1), x)"
            })
    void derivativesMatchDifferences(String text) {
        Formula formula = SCOPE.formula(Source.of(text));
        double slope = (at(formula, 0.6 + 1e-6) - at(formula, 0.6 - 1e-6)) / 2e-6;
        assertThat(at(formula.derivative(Map.of("x", Formula.constant(2))), 0.6))
                .isCloseTo(2 * slope, within(1e-7));
    }

    @Test
    void aRootThatIsCutOffAtZeroHasNoNaNInItsSlope() {
        Formula root = SCOPE.formula(Source.of("sqrt(max(x, 0))"));
        assertThat(at(root.derivative(Map.of("x", root)), -1)).isZero();
        assertThat(at(root.derivative(Map.of("x", root)), 4)).isEqualTo(0.5);
    }

    @Test
    void aFormulaMayNotDraw() {
        assertThatThrownBy(() -> SCOPE.formula(Source.of("x + normal(0, 1)"))).hasMessageContaining("cannot draw");
    }
}
