package org.azar.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Warning;
import org.azar.estimators.method.Crude;
import org.azar.formula.Scope;

/** Short ways to state a simulation and to judge its estimate. */
public final class Fixtures {
    private Fixtures() {}

    /** A seeded simulation of one output named y, over variables written as {@code name: formula}. */
    public static Simulation of(String output, String... variables) {
        Scope scope = Scope.standard();
        for (String variable : variables) {
            String[] parts = variable.split(":", 2);
            scope = scope.with(parts[0].strip(), parts[1]);
        }
        return Simulation.of(scope.ask(Map.of("y", output))).seed(1);
    }

    public static Simulation crude(String output, String... variables) {
        return of(output, variables).method(new Crude());
    }

    /** Demands an estimate within four standard errors of the truth, a bounded error, and no warning. */
    public static void assertAgrees(Result result, double truth, double largestError) {
        assertAgrees(result.estimate("y"), truth, largestError);
        assertThat(result.warnings()).isEmpty();
    }

    public static void assertAgrees(Estimate estimate, double truth, double largestError) {
        assertThat(estimate.value()).isCloseTo(truth, within(4 * estimate.stdError() + 1e-9 * Math.abs(truth)));
        assertThat(estimate.stdError()).isLessThanOrEqualTo(largestError);
    }

    public static List<String> codes(Result result) {
        return result.warnings().stream().map(Warning::code).toList();
    }
}
