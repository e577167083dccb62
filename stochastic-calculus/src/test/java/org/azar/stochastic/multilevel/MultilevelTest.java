package org.azar.stochastic.multilevel;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.azar.api.input.Source;
import org.azar.api.method.Method;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Status;
import org.azar.api.result.Value;
import org.azar.api.result.Warning;
import org.azar.api.run.RunSettings;
import org.azar.estimators.method.Sobol;
import org.azar.stochastic.brownian.TimeGrid;
import org.azar.stochastic.sde.Scheme;
import org.azar.stochastic.sde.Sde;
import org.azar.stochastic.sde.State;
import org.junit.jupiter.api.Test;

class MultilevelTest {
    private static Multilevel growth(String drift, String output) {
        return Multilevel.of(
                Sde.of(State.of("x", 1, drift, "0.3 * x")).with(Scheme.MILSTEIN),
                TimeGrid.of(1, 2),
                Map.of("y", Source.of(output)));
    }

    private static Result run(Multilevel problem, double target, Method... methods) {
        return problem.run(
                RunSettings.DEFAULT.withSeed(1).withAbsoluteError(target).withMethod(List.of(methods)), () -> 2);
    }

    private static double cost(Result result) {
        return ((Value.Real) result.values().get("path_steps")).value();
    }

    @Test
    void meetsItsTargetWithTheBiasAtACostOfAboutItsInverseSquare() {
        Result rough = run(growth("x", "mean(x)"), 0.01);
        Result fine = run(growth("x", "mean(x)"), 0.003);
        assertThat(fine.status()).isEqualTo(Status.DONE);
        assertThat(fine.estimate("y").halfWidth()).isLessThanOrEqualTo(0.003);
        // The coarsest grid alone is 0.47 out.
        assertThat(fine.estimate("y").value()).isCloseTo(Math.E, within(2 * 0.003));
        assertThat(cost(fine) / cost(rough)).isLessThan(Math.pow(0.01 / 0.003, 2.3));
    }

    @Test
    void takesVariantsAndOtherMethods() {
        Result result =
                run(growth("0.1 * x", "mean(x)").variant("v", growth("0.11 * x", "mean(x)")), 0.001, new Sobol());
        Estimate change = result.variants().get("v").differences().get("y");
        assertThat(change.value()).isCloseTo(Math.exp(0.11) - Math.exp(0.1), within(2 * change.halfWidth()));
        assertThat(change.halfWidth()).isLessThan(2e-4);
        assertThat(result.sampling().orElseThrow().method()).isEqualTo("multilevel + sobol");
    }

    @Test
    void anEventThatIsNeverSeenSpendsTheBudgetAndSaysSo() {
        Result result = growth("0", "probability(x > 100)")
                .run(RunSettings.DEFAULT.withSeed(1).withRelativeError(0.1).withMaxSamples(100_000), () -> 1);
        assertThat(result.status()).isEqualTo(Status.BUDGET);
        assertThat(result.warnings()).extracting(Warning::code).containsExactly("no-hits");
    }

    /** With no drift, log x is normal with mean -0.045 and sd 0.3, so it passes 0.855 with the probability of three sds. */
    @Test
    void rareCorrectionsAreSampledUntilTheyAreKnownOrNegligible() {
        Multilevel rare = growth("0", "probability(log(abs(x)) > 0.855)");
        Result tight = run(rare, 2e-4);
        Result loose = run(rare, 0.01);

        assertThat(tight.warnings()).isEmpty();
        assertThat(tight.estimate("y").value()).isCloseTo(0.0013499, within(2 * 2e-4));
        assertThat(requireNonNull(tight.tables().get("levels")).numbers("sd")).doesNotContain(0);
        assertThat(loose.warnings()).isEmpty();
        assertThat(loose.status()).isEqualTo(Status.DONE);
    }

    @Test
    void aHeavyTailIsSeen() {
        Result result = growth("0", "mean(abs(x - 1) ^ -0.9)")
                .run(RunSettings.DEFAULT.withSeed(1).withRelativeError(0.01).withMaxSamples(200_000), () -> 1);

        assertThat(result.warnings()).extracting(Warning::code).contains("heavy-tail");
    }

    @Test
    void whatItCannotDoIsRefused() {
        assertThatThrownBy(() -> growth("x", "quantile(x, 0.9)")).hasMessageContaining("only a mean or a probability");
        assertThatThrownBy(() -> growth("x", "mean(x)").check(RunSettings.DEFAULT))
                .hasMessageContaining("absolute_error");
    }
}
