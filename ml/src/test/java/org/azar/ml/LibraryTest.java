package org.azar.ml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.run.RunSettings;
import org.azar.estimators.method.Crude;
import org.azar.ml.data.Column;
import org.azar.ml.data.Examples;
import org.azar.ml.minimize.Minimization;
import org.azar.ml.model.Architecture;
import org.azar.ml.model.Training;
import org.azar.rng.RandomStream;
import org.junit.jupiter.api.Test;

/** The typed readers of a minimisation, and the slips that the entry classes refuse. */
class LibraryTest {
    private static final Column X = new Column.Numbers("x", new double[] {1, 2, 3});
    private static final Column Y = new Column.Numbers("y", new double[] {1, 2, 4});

    /** At any x the mean is 4 + (x - 3)^2. */
    @Test
    void theObjectiveIsThatAtTheOptimum() {
        Result result = Minimization.of("(x - normal(3, 2))^2", Minimization.Decision.of("x", 0))
                .run(RunSettings.DEFAULT.withSeed(1).withSamples(20_000).withMethod(new Crude()));
        double x = Minimization.optimum(result, "x");
        assertThat(x).isCloseTo(3, within(0.02));
        agrees(Minimization.objective(result), 4 + (x - 3) * (x - 3), 0.05);
    }

    @Test
    void emptyOrAmbiguousInputIsRefused() {
        Training training = Training.regression("y", Architecture.LINEAR).epochs(1);
        Examples examples = Examples.of(List.of(X, Y));
        var none = new Examples(examples.columns(), List.of());
        refuses("name of its own", () -> Examples.of(List.of(X, X, Y)));
        refuses("one or more columns", () -> Examples.of(List.of()));
        refuses("from 0 to 2, not 3", () -> new Examples(examples.columns(), List.of(1, 2, 3)));
        refuses(
                "number of examples",
                () -> training.fit(none.split(0.2, RandomStream.of(1, 0)).kept(), 1));
        refuses(
                "not 95",
                () -> training.fit(examples, 1).predictor().score(examples).estimate(95));
        refuses("number of parameters", () -> Minimization.of("normal(0, 1)"));
    }

    private static void refuses(String message, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }

    private static void agrees(Estimate estimate, double truth, double largestError) {
        assertThat(estimate.stdError()).isLessThan(largestError);
        assertThat(estimate.value()).isCloseTo(truth, within(4 * estimate.stdError()));
    }
}
