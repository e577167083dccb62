package org.azar.estimators.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.azar.estimators.Fixtures.assertAgrees;
import static org.azar.estimators.Fixtures.codes;
import static org.azar.estimators.method.Stratified.Allocation.NEYMAN;
import static org.azar.estimators.method.Stratified.Allocation.PROPORTIONAL;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.azar.api.input.InvalidInputException;
import org.azar.api.method.Method;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.estimators.Fixtures;
import org.azar.estimators.Simulation;
import org.azar.estimators.method.ControlVariates.Known;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VarianceReductionTest {
    private static final String U = "u: uniform(0, 1)";
    private static final String Z = "z: normal(0, 1)";

    /** Methods for the mean of exp(u), and the least gain that theory gives them. */
    record Case(double gain, List<Method> methods) {}

    private static Case gaining(double gain, Method... methods) {
        return new Case(gain, List.of(methods));
    }

    static Stream<Case> cases() {
        Method control = ControlVariates.of(Known.of("u", 0.5), Known.of("3 * u - 1", 0.5));
        return Stream.of(
                gaining(55, control),
                gaining(55, ControlVariates.of()),
                gaining(80, new PostStratified("u", 10)),
                gaining(80, Stratified.on("u", 10, PROPORTIONAL)),
                gaining(85, Stratified.on("u", 10, NEYMAN)),
                gaining(80, new Stratified(null, Map.of("u", -2.0), 10, PROPORTIONAL)),
                gaining(1e5, new LatinHypercube()),
                gaining(5e5, new Sobol()),
                gaining(5e5, new Auto()),
                gaining(20, Tilt.toMean(0.57, "u")),
                gaining(
                        55,
                        Importance.of(
                                "u", "custom(pdf = 1 + 1.7 * x, lower = 0, upper = 1)", Importance.Estimator.PLAIN)),
                gaining(1e5, new Antithetic(), Stratified.on("u", 10, PROPORTIONAL)),
                gaining(1e5, new Sobol(), Stratified.on("u", 10, NEYMAN)),
                gaining(1e5, new LatinHypercube(), new Antithetic(), control),
                gaining(1e4, Tilt.toMean(0.57, "u"), new Sobol(), control));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void gainsWhatTheoryPromisesWithTheSameDigitsOnAnyThreads(Case given) {
        Simulation simulation = Fixtures.of("mean(exp(u))", U)
                .method(given.methods.toArray(Method[]::new))
                .samples(131_072);
        Result result = simulation.run(() -> 1);
        double crudeVariance = Math.expm1(2) / 2 - Math.expm1(1) * Math.expm1(1);
        assertAgrees(result, Math.expm1(1), Math.sqrt(crudeVariance / 131_072 / given.gain));
        Estimate estimate = result.estimate("y");
        double samples = (double) result.sampling().orElseThrow().samples();
        assertThat(estimate.varianceRatio())
                .isCloseTo(crudeVariance / samples / Math.pow(estimate.stdError(), 2), withinPercentage(5));
        assertThat(simulation.run(() -> 3).estimates()).isEqualTo(result.estimates());
    }

    @Test
    void aControlWithAWrongMeanIsReportedAndBiasesNothing() {
        Result result = Fixtures.of("mean(exp(u))", U)
                .method(ControlVariates.of(Known.of("u", 0.5), Known.of("2 * u", 1.001)))
                .run();
        assertThat(codes(result)).containsExactly("control-mean");
        assertAgrees(result.estimate("y"), Math.expm1(1), 2.2e-4);
    }

    @Test
    void aProposalMayFollowOtherVariablesAndExceedTheSupport() {
        assertAgrees(
                Fixtures.of("probability(x > 4 + z)", Z, "x: normal(z, 1)")
                        .method(Importance.of("x", "normal(z + 4, 1)", Importance.Estimator.PLAIN))
                        .run(),
                3.167124183e-5,
                2.5e-7);
        assertAgrees(
                Fixtures.of("mean(sqrt(u))", U)
                        .method(Importance.of("u", "normal(0.7, 0.4)", Importance.Estimator.REGRESSION))
                        .run()
                        .estimate("y"),
                2.0 / 3,
                1e-3);
    }

    @Test
    void aThinProposalIsReportedWithItsDiagnostics() {
        Result result = Fixtures.of("mean(z^2)", Z)
                .method(Importance.of("z", "normal(0, 0.3)", Importance.Estimator.PLAIN))
                .run();
        assertThat(codes(result)).containsExactly("unstable-weights");
        assertThat(result.values().get("weights").toString()).contains("effective_samples", "pareto_k");
    }

    record Refused(String words, List<Method> methods) {}

    private static Refused refused(String words, Method... methods) {
        return new Refused(words, List.of(methods));
    }

    static Stream<Refused> refusals() {
        Importance.Estimator plain = Importance.Estimator.PLAIN;
        return Stream.of(
                refused("misses part of the variable's", Importance.of("z", "exponential(rate = 1)", plain)),
                refused("never gives", Importance.of("u", "mixture([uniform(0, 0.4), uniform(0.5, 1)])", plain)),
                refused("discrete", Importance.of("u", "poisson(1)", plain)),
                refused("depend on z itself", Importance.of("z", "normal(z, 1)", plain)),
                refused("no variable 'zz'", Importance.of("zz", "normal(0, 1)", plain)),
                refused("tail is heavy", Tilt.toMean(9, "h")),
                refused("no tilt gives a mean of 2", Tilt.toMean(2, "u")),
                refused("one call of a distribution", Stratified.on("sum", 10, PROPORTIONAL)),
                refused("it goes into 'exp'", new Conditional("z")),
                refused("cannot be combined", new Sobol(), new LatinHypercube()),
                refused("combines with no other", new Subset(), new Antithetic()),
                refused("listed twice", new Antithetic(), new Antithetic()));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void aMethodThatDoesNotApplySaysWhy(Refused given) {
        Simulation simulation = Fixtures.of(
                        "mean(exp(sum))", U, Z, "h: lognormal(meanlog = 0, sdlog = 1)", "sum: u + z - h")
                .method(given.methods.toArray(Method[]::new));
        assertThatThrownBy(simulation::check)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(given.words);
    }

    @Test
    void variantsShareDrawsByNameEvenWhereTheirStructureDiffers() {
        Simulation base = Fixtures.of("mean(z + u)", Z, U);
        Simulation changed = Fixtures.of("mean(w + u + 1.1 * z)", "w: uniform(1, 1.01)", U, Z);
        Result result = base.variant("v", changed).method(new Crude()).run();
        assertAgrees(result.variants().get("v").differences().get("y"), 1.005, 0.101 / Math.sqrt(1e5) * 1.05);
        assertAgrees(result.variants().get("v").estimates().get("y"), 1.505, 0.004);
    }

    @Test
    void variantsEachKeepTheirOwnWeights() {
        Result result = Fixtures.of("probability(z > 4)", Z)
                .variant("v", Fixtures.of("probability(z > 4)", "z: normal(0.1, 1)"))
                .method(Importance.of("z", "normal(4, 1)", Importance.Estimator.PLAIN))
                .run();
        assertAgrees(result.variants().get("v").differences().get("y"), 4.809634402e-5 - 3.167124183e-5, 1.2e-7);
    }
}
