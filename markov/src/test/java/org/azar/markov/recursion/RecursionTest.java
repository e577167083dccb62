package org.azar.markov.recursion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.azar.markov.Checks.RUN;

import java.util.Map;
import org.azar.api.input.Faults;
import org.azar.api.input.Source;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.estimators.Simulation;
import org.azar.formula.Scope;
import org.junit.jupiter.api.Test;

class RecursionTest {
    private final Recursion recursion = new Recursion(
            Scope.standard(),
            Map.of(
                    "fixed",
                    step("fixed / 2 + 1"),
                    "noise",
                    step("normal(0, 1)"),
                    "lagged",
                    step("noise > 10"),
                    "late",
                    step("t > 1e9")),
            Map.of(),
            new Faults());

    private static Recursion.Step step(String next) {
        return new Recursion.Step(Source.of("0"), Source.of(next));
    }

    private Result longRun(String output) {
        return recursion
                .longRun(recursion.scope().ask(Map.of("y", output)), 1000)
                .run(RUN);
    }

    @Test
    void aStateThatNoDrawMovesIsExact() {
        Result atThree = Simulation.of(
                        recursion.scope().ask(Map.of("y", "mean(fixed)")).on(recursion.after(3)))
                .run(RUN);

        assertThat(longRun("mean(fixed)").estimate("y")).isEqualTo(Estimate.exact(2));
        assertThat(longRun("mean(fixed)").warnings()).isEmpty();
        assertThat(atThree.estimate("y").low()).isEqualTo(1.75);
        assertThat(atThree.warnings()).isEmpty();
    }

    @Test
    void oneThatMayYetMoveIsNot() {
        assertThat(longRun("mean(lagged)").warnings()).extracting("code").containsExactly("no-hits");
        assertThat(longRun("mean(late)").warnings()).extracting("code").containsExactly("no-hits");
    }
}
