package org.azar.insurance.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.azar.rng.distribution.Distributions.binomial;
import static org.azar.rng.distribution.Distributions.constant;
import static org.azar.rng.distribution.Distributions.exponentialWithMean;
import static org.azar.rng.distribution.Distributions.gammaWithScale;
import static org.azar.rng.distribution.Distributions.lognormal;
import static org.azar.rng.distribution.Distributions.negativeBinomialWithMean;
import static org.azar.rng.distribution.Distributions.normal;
import static org.azar.rng.distribution.Distributions.pareto;
import static org.azar.rng.distribution.Distributions.poisson;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.distribution.Distribution;
import org.azar.api.method.Method;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Warning;
import org.azar.api.run.RunSettings;
import org.azar.estimators.method.Auto;
import org.azar.estimators.method.Crude;
import org.azar.insurance.line.Layer;
import org.azar.insurance.line.Line;
import org.azar.insurance.line.Reinsurance;
import org.azar.rng.dependence.Copula;
import org.azar.rng.dependence.MultivariateNormal;
import org.azar.rng.distribution.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AggregateLossTest {
    private static final RunSettings RUN = RunSettings.DEFAULT.withSeed(1).withSamples(1 << 17);
    private static final Line LIGHT = Line.of(poisson(10), gammaWithScale(3.3, 0.9));
    private static final Line HEAVY = Line.of(poisson(100), lognormal(0, 2));

    private static Estimate find(Business business, String output, Method... methods) {
        return AggregateLoss.of(business)
                .output("y", output)
                .run((methods.length > 0 && isGrid(methods[0]) ? RunSettings.DEFAULT : RUN)
                        .withMethod(List.of(methods)))
                .estimate("y");
    }

    private static Estimate find(Line line, String output, Method... methods) {
        return find(Business.of(line), output, methods);
    }

    private static boolean isGrid(Method method) {
        return method instanceof LossMethod.Fft || method instanceof LossMethod.Panjer;
    }

    private static void assertNear(Estimate estimate, double reference, double largestShare) {
        assertThat(estimate.value()).isCloseTo(reference, within(4 * estimate.stdError()));
        assertThat(estimate.stdError()).isLessThan(largestShare * reference);
    }

    private static void assertBounds(Estimate estimate, double reference) {
        assertThat(reference).isBetween(estimate.low(), estimate.high());
        assertThat(estimate.halfWidth()).isLessThan(1.1e-4 * reference);
    }

    /** Given the count, a sum of gammas is a gamma. */
    private static double series(Distribution count, ToDoubleFunction<Distribution> ofSum) {
        return IntStream.range(1, 400)
                .mapToDouble(n -> count.density(n) * ofSum.applyAsDouble(gammaWithScale(3.3 * n, 0.9)))
                .sum();
    }

    static Stream<Method> grids() {
        return Stream.of(new LossMethod.Fft(), new LossMethod.Panjer());
    }

    @ParameterizedTest
    @MethodSource("grids")
    void latticesBoundTheExactSeries(Method method) {
        for (Distribution count : List.of(poisson(10), negativeBinomialWithMean(10, 3), binomial(40, 0.25))) {
            Line line = Line.of(count, gammaWithScale(3.3, 0.9));
            double tail = series(count, sum -> sum.survival(50));
            assertBounds(find(line, "probability(gross > 50)", method), tail);
            assertBounds(find(line, "quantile(gross, " + (1 - tail) + ")", method), 50);
            assertBounds(
                    find(line, "expected_shortfall(gross, " + (1 - tail) + ")", method),
                    50 + series(count, sum -> sum.stopLoss(50)) / tail);
            assertBounds(find(line, "variance(gross)", method), 10 * 3.3 * 0.81 + count.variance() * 2.97 * 2.97);
        }
    }

    @ParameterizedTest
    @MethodSource("grids")
    void latticesSurviveThousandsOfClaimsAndKeepAtoms(Method method) {
        assertBounds(
                find(Line.of(poisson(5000), constant(0.1)), "probability(gross <= 500.3)", method),
                poisson(5000).cdf(5003));
        Line capped = Line.of(poisson(0.5), exponentialWithMean(10)).withPolicy(0, 3);
        double oneFullClaim = poisson(0.5).density(1) * Math.exp(-0.3);
        assertThat(find(capped, "probability(gross >= 3)", method).value()
                        - find(capped, "probability(gross > 3)", method).value())
                .isCloseTo(oneFullClaim, withinPercentage(0.02));
    }

    /** Luo and Shevchenko (2009) give 5853.1 for the quantile, and 9470.7 for the shortfall. */
    @Test
    void everyMethodFindsTheOperationalRiskBenchmark() {
        assertBounds(find(HEAVY, "quantile(gross, 0.999)", new LossMethod.Fft()), 5853.1);
        for (Method method : List.of(new Auto(), new LossMethod.AsmussenKroese(), new LossMethod.HazardTwist())) {
            assertNear(find(HEAVY, "quantile(gross, 0.999)", method), 5853.1, 0.01);
            assertNear(find(HEAVY, "expected_shortfall(gross, 0.999)", method), 9470.7, 0.01);
        }
    }

    @Test
    void tiltingReachesOneInABillion() {
        assertNear(
                find(LIGHT, "probability(gross > 120)", new LossMethod.Tilt()),
                series(poisson(10), sum -> sum.survival(120)),
                0.02);
    }

    @Test
    void manyMildClaimsMakeTheTailOfAHeavyDistribution() {
        Line line = Line.of(poisson(200), lognormal(0, 0.5));
        assertNear(
                find(line, "probability(gross > 320)"),
                find(line, "probability(gross > 320)", new LossMethod.Fft()).value(),
                0.02);
    }

    @Test
    void anInfiniteVarianceLeavesTheMeanToBeFoundWithAWarning() {
        Result result = AggregateLoss.of(Business.of(Line.of(poisson(3), pareto(1.2, 1))))
                .output("y", "mean(gross)")
                .run(RUN);
        assertNear(result.estimate("y"), 18, 0.03);
        assertThat(result.warnings()).extracting(Warning::code).contains("heavy-tail");
    }

    /** Three claims of 100 pay 70 each. The layer takes 20 of each; the aggregate takes 45 of those 60; and a fifth of the other 165 is ceded. */
    @Test
    void reinsuranceAppliesInItsOrder() {
        Line line = Line.of(constant(3), constant(100))
                .withPolicy(10, 70)
                .with(new Reinsurance(List.of(new Layer(40, 20)), List.of(new Layer(5, 45)), 0.2));
        assertThat(find(line, "mean(ceded)", new Crude()).value()).isCloseTo(78, within(1e-12));
        assertThat(find(
                                Business.of(line).with(Reinsurance.NONE.withAggregate(Layer.excessOf(100))),
                                "mean(net)",
                                new Crude())
                        .value())
                .isCloseTo(100, within(1e-12));
    }

    @Test
    void samplingAndTheLatticeAgreeOnLayersAndLines() {
        Line fire = Line.of(negativeBinomialWithMean(5, 2), pareto(1.5, 1))
                .withPolicy(2, 50)
                .named("fire");
        Business two = Business.of(
                fire.with(Reinsurance.NONE.withPerClaim(new Layer(10, 20)).withQuotaShare(0.3)), LIGHT.named("motor"));
        for (String output : List.of(
                "quantile(net, 0.995)",
                "mean(ceded)",
                "probability(fire_gross > 150)",
                "mean(gross, given = gross > 100)")) {
            assertNear(
                    find(two, output), find(two, output, new LossMethod.Fft()).value(), 0.025);
        }
        Line both = fire.with(new Reinsurance(List.of(new Layer(10, 20)), List.of(new Layer(5, 20)), 0));
        assertNear(
                find(both, "mean(net)"),
                find(both, "mean(net)", new LossMethod.Fft()).value(),
                0.02);
    }

    @Test
    void linesThatMoveAsOneAddTheirQuantiles() {
        Business two = Business.of(LIGHT.named("a"), LIGHT.named("b"));
        Copula same = Copula.gaussian(MultivariateNormal.equicorrelation(2, 1));
        double tail = series(poisson(10), sum -> sum.survival(60));
        assertNear(
                find(
                        two.joining(List.of("a", "b"), same, Business.Joins.TOTALS),
                        "quantile(gross, " + (1 - tail) + ")"),
                120,
                0.01);
        assertNear(
                find(two.joining(List.of("a", "b"), same, Business.Joins.COUNTS), "variance(gross)"),
                20 * 3.3 * 0.81 + 40 * 2.97 * 2.97,
                0.02);
    }

    @Test
    void whatHasNoAnswerIsExplained() {
        assertThatThrownBy(() -> find(Line.of(poisson(5), pareto(0.9, 1)), "tvar(gross, 0.99)"))
                .hasMessageContaining("infinite mean");
        assertThatThrownBy(() -> find(Line.of(poisson(5), pareto(1.9, 1)), "sd(net)"))
                .hasMessageContaining("infinite variance");
        assertThatThrownBy(() -> find(HEAVY, "quantile(gross, 0.999)", new LossMethod.Tilt()))
                .hasMessageContaining("cannot be tilted");
        assertThatThrownBy(() -> find(LIGHT, "probability(gross > count)", new LossMethod.Fft()))
                .hasMessageContaining("two of the year's totals");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Line.of(poisson(5), normal(10, 4)))
                .withMessageContaining("cannot be negative");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Reinsurance.NONE.withPerClaim(new Layer(0, 10), new Layer(5, 10)))
                .withMessageContaining("overlap");
    }

    @Test
    void aLayerMakesTheNetOfAnInfiniteMeanFinite() {
        Line line = Line.of(poisson(5), pareto(0.5, 1)).with(Reinsurance.NONE.withPerClaim(Layer.excessOf(100)));
        assertNear(find(line, "mean(net)"), 5 * 19, 0.01);
        assertBounds(find(line, "mean(net)", new LossMethod.Fft()), 5 * 19);
    }

    /** A die's count of dice. The probability is by exact convolution, and the tilt has twice the variance of crude sampling. */
    @Test
    void autoDropsATiltThatLosesToCrudeSampling() {
        Distribution die = Distributions.discreteUniform(1, 6);
        Result result = AggregateLoss.of(Business.of(Line.of(die, die)))
                .output("y", "probability(gross == 12)")
                .run(RUN);
        assertNear(result.estimate("y"), 0.0481610082, 0.037);
        assertThat(result.warnings()).isEmpty();
    }
}
