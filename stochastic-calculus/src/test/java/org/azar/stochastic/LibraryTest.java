package org.azar.stochastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.azar.api.input.Source;
import org.azar.api.result.Result;
import org.azar.api.run.RunSettings;
import org.azar.stochastic.brownian.TimeGrid;
import org.azar.stochastic.multilevel.Multilevel;
import org.azar.stochastic.pde.Region;
import org.azar.stochastic.sde.Sde;
import org.azar.stochastic.sde.State;
import org.junit.jupiter.api.Test;

/** The typed readers of a multilevel run, and the slips that the entry classes refuse. */
class LibraryTest {
    /** Euler's scheme for dx = x dt + 0.1 dW has the mean (1 + 1 / n)^n after n steps. */
    @Test
    void eachLevelCorrectsTheOneBefore() {
        Map<String, Source> outputs = Map.of("x", Source.of("mean(x)"), "x (coarse)", Source.of("mean(-x)"));
        Result result = Multilevel.of(Sde.of(State.of("x", 1, "x", "0.1")), TimeGrid.of(1, 4), outputs)
                .run(RunSettings.DEFAULT.withSeed(1).withAbsoluteError(0.05));
        List<Multilevel.Term> levels = Multilevel.levels(result, "x");
        assertThat(levels).extracting(Multilevel.Term::steps).startsWith(4, 8, 16);
        double before = 0;
        for (Multilevel.Term level : levels) {
            double mean = Math.pow(1 + 1.0 / level.steps(), level.steps());
            double error = level.sd() / Math.sqrt((double) level.samples());
            assertThat(error).isLessThan(0.01);
            assertThat(level.mean()).isCloseTo(mean - before, within(4 * error));
            before = mean;
        }
        assertThat(Multilevel.bias(result, "x")).isBetween((Math.E - before) / 2, 2 * (Math.E - before));
        refuses("no output is named 'y'", () -> Multilevel.levels(result, "y"));
    }

    @Test
    void numbersThatDoNotFitAreRefused() {
        refuses("the start must be a finite number", () -> State.of("x", Double.NaN, "0", "1"));
        refuses("1 coordinates, not 2", () -> new Region.Box(List.of(0.0), List.of(1.0)).contains(List.of(0.5, 7.0)));
    }

    private static void refuses(String message, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }
}
