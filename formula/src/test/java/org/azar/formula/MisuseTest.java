package org.azar.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.azar.api.distribution.Distribution;
import org.azar.api.input.Faults;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Source;
import org.azar.rng.dependence.Copula;
import org.azar.rng.distribution.Distributions;
import org.junit.jupiter.api.Test;

/** Slips in Java calls are refused by name, and never give a model that runs. */
class MisuseTest {
    private static final Scope TWO =
            Scope.standard().with("load", "normal(0, 1)").with("wind", "normal(0, 1)");
    private static final Scope ARRAYS = Scope.standard().withArrays().withArgument("x", KeyPath.ROOT);

    @Test
    void aMisspeltNameIsNamed() {
        refuses("did you mean 'load'", () -> TWO.with("f", List.of("laod"), x -> x[0]));
        refuses("did you mean 'load'", () -> TWO.variable("laod"));
        refuses("did you mean 'load'", () -> TWO.model().margins(new Event.Above("laod", 0)));
        refuses(
                "no column is named 'x'",
                () -> ARRAYS.ask(Map.of("m", "mean(x)")).on(TWO.model()));
        refuses("'x' is neither", () -> ArrayFunction.of(List.of(Formula.argument("x")), Map.of("y", 1), Map.of()));
        refuses("'x' has no value", () -> ARRAYS.model().evaluator());
    }

    @Test
    void aColumnFunctionTakesOnlyWhatItCanCompute() {
        refuses("ArrayFunction", () -> ColumnFunction.of(List.of("x"), List.of(ARRAYS.formula(Source.of("sum(x)")))));
        refuses("draws from", () -> ColumnFunction.of(List.of(), List.of(TWO.variable("load"))));
        ColumnFunction.Evaluator copy =
                ColumnFunction.of(List.of("x"), List.of(Formula.argument("x"))).evaluator();
        refuses("at most 512", () -> copy.apply(new double[1][600], new double[1][600], 600));
        refuses("1 arguments", () -> copy.apply(new double[0][], new double[1][1], 1));
    }

    @Test
    void aScopeRemembersFaultsThatNobodyRead() {
        var entry = new Dependence(
                List.of(Source.of("load"), Source.of("wind")),
                Dependence.Kind.GAUSSIAN,
                Source.of(1.5),
                null,
                null,
                null);
        Scope joined = TWO.join(List.of(entry), new Faults()).with("both", "load + wind");
        assertThatThrownBy(() -> joined.ask(Map.of("m", "mean(both)"))).hasMessageContaining("not 1.5");
        assertThatThrownBy(() -> joined.model().evaluator()).hasMessageContaining("not 1.5");

        Scope broken = TWO.define(Map.of(), Map.of("y", Source.of("2 * laod")), new Faults());
        assertThatThrownBy(() -> broken.ask(Map.of("m", "mean(y)"))).hasMessageContaining("unknown name 'laod'");
        assertThatThrownBy(() -> broken.number(Source.of("y"))).hasMessageContaining("unknown name 'laod'");
    }

    @Test
    void aCopulaJoinsEachDrawOnce() {
        Copula copula = Copula.clayton(2, 2);
        refuses("2 variables, not 1", () -> TWO.join(copula, "load"));
        refuses("listed twice", () -> TWO.join(copula, "load", "load"));
        refuses("joined already", () -> TWO.join(copula, "load", "wind").join(copula, "load", "wind"));
        refuses("one call", () -> TWO.with("sum", "load + wind").join(copula, "sum", "wind"));
    }

    @Test
    void noColumnIsLostToAName() {
        refuses("two columns", () -> TWO.model().renamed(name -> "same"));
        refuses(
                "two columns",
                () -> FormulaModel.joint(Map.of("", TWO.with("load2", "1").model(), "2", TWO.model())));
        refuses("already an output", () -> TWO.ask(Map.of("m", "mean(load)")).with("m", Source.of("mean(wind)")));
    }

    @Test
    void aSourceOfNumbersIsNotReadFromItsText() {
        assertThat(TWO.number(Source.of(Double.NEGATIVE_INFINITY))).isEqualTo(Double.NEGATIVE_INFINITY);
        double[][] matrix = {{1, -1.0 / 3}, {-1.0 / 3, 1}};
        assertThat(TWO.correlations(Source.of(matrix), 2)).isDeepEqualTo(matrix);
    }

    @Test
    void aDrawBelongsToItsOwnInputWhateverTheNames() {
        Scope scope = Scope.standard().with("x", "2 * normal(0, 1)").with("x#1", Distributions.normal(0, 1));
        assertThat(scope.model().inputs().values()).containsExactlyInAnyOrder("x", "x#1");
        assertThat(scope.model().variables()).containsExactly("x#1");
    }

    @Test
    void aPercentageIsNoLevelOfAQuantile() {
        for (Distribution each : List.of(
                Distributions.constant(1),
                Distributions.uniform(0, 1),
                Distributions.normal(0, 1),
                Distributions.cauchy(0, 1),
                Distributions.triangular(0, 1, 2),
                Distributions.empirical(1, 2, 3),
                Distributions.pareto(1, 3),
                Distributions.compound(Distributions.poisson(2), Distributions.exponentialWithMean(1)))) {
            assertThat(each.inverseCdf(95)).as(each.toString()).isNaN();
        }
    }

    private static void refuses(String message, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }
}
