package org.azar.finance.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.azar.finance.Checks.RUN;
import static org.azar.finance.Checks.assertNear;
import static org.azar.finance.Checks.by;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.distribution.Distribution;
import org.azar.api.input.Source;
import org.azar.api.method.Method;
import org.azar.api.result.Result;
import org.azar.api.result.Value;
import org.azar.api.result.Warning;
import org.azar.estimators.method.ControlVariates;
import org.azar.estimators.method.Crude;
import org.azar.estimators.method.Sobol;
import org.azar.estimators.method.Stratified;
import org.azar.finance.market.Asset;
import org.azar.finance.market.Market;
import org.azar.finance.option.EuropeanOption;
import org.azar.finance.portfolio.Changes;
import org.azar.finance.portfolio.Portfolio;
import org.azar.finance.portfolio.Position;
import org.azar.rng.StandardNormal;
import org.azar.rng.distribution.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RiskTest {
    private static final double HORIZON = 0.04;
    private static final List<Asset> ASSETS = List.of(Asset.of("a", 100, 0.2), Asset.of("b", 50, 0.3));
    private static final Portfolio STOCKS =
            Portfolio.of(Market.of(0, ASSETS, 0.4), new Position.Stock("a", 10), new Position.Stock("b", -20));

    /** The stocks' losses have standard deviations of 40 and 60, and a correlation of -0.4. */
    private static final double VARIANCE = 1600 + 3600 - 1920;

    private static final Stratified STRATA = new Stratified(null, Map.of(), 40, Stratified.Allocation.PROPORTIONAL);

    static Stream<List<Method>> methods() {
        return Stream.of(
                List.of(),
                List.of(new Crude()),
                List.of(new RiskMethod.Delta()),
                List.of(new RiskMethod.DeltaGamma(), new Sobol()),
                List.of(new RiskMethod.DeltaGamma(), STRATA),
                List.of(STRATA),
                List.of(ControlVariates.of()));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void stocksLoseByTheDistributionOfTheirChanges(List<Method> methods) {
        Map.of(
                        Changes.NORMAL,
                        Distributions.normal(0, Math.sqrt(VARIANCE)),
                        new Changes.StudentT(6),
                        Distributions.studentT(6, 0, Math.sqrt(VARIANCE * 4 / 6)))
                .forEach((changes, distribution) -> {
                    Result result = Risk.of(STOCKS, HORIZON, changes)
                            .valueAtRisk("var", 0.99)
                            .expectedShortfall("es", 0.975)
                            .lossProbability("p", 120)
                            .run(RUN.withMethod(methods));
                    double start = distribution.inverseCdf(0.975);
                    double room = methods.isEmpty() ? 0.1 : 1;
                    assertNear(result.estimate("var"), distribution.inverseCdf(0.99), 0, 4 * room);
                    assertNear(result.estimate("es"), start + distribution.stopLoss(start) / 0.025, 0, 4 * room);
                    assertNear(result.estimate("p"), distribution.survival(120), 0, 2e-3 * room);
                    assertThat(((Value.Real) ((Value.Group) result.values().get("delta"))
                                            .members()
                                            .get("var"))
                                    .value())
                            .isCloseTo(distribution.inverseCdf(0.99), within(1e-6));
                });
    }

    /** Under a normal distribution each position's share of the shortfall is its covariance with the loss, over the variance. */
    @Test
    void contributionsAreEulersAndAddUp() {
        Result result = Risk.of(STOCKS, HORIZON, Changes.NORMAL)
                .expectedShortfall("es", 0.99)
                .run(RUN);
        List<List<Value>> rows =
                result.tables().get("contributions").rows().get().toList();
        ToDoubleBiFunction<Integer, Integer> cell =
                (row, column) -> ((Value.Real) rows.get(row).get(column)).value();
        double shortfall = result.estimate("es").value();
        assertThat(cell.applyAsDouble(0, 4) + cell.applyAsDouble(1, 4)).isCloseTo(shortfall, within(1e-8));
        assertThat(cell.applyAsDouble(0, 4))
                .isCloseTo(shortfall * (1600 - 960) / VARIANCE, within(4 * cell.applyAsDouble(0, 5)));
        assertThat(cell.applyAsDouble(0, 5)).isBetween(0.1, 1.0);
    }

    /** The loss of a book on one source of risk, at evenly spaced levels of that, in order. */
    private static double[] sortedLosses(DoubleUnaryOperator lossAtScore) {
        int count = 400_000;
        return IntStream.range(0, count)
                .mapToDouble(i -> lossAtScore.applyAsDouble(StandardNormal.inverseCdf((i + 0.5) / count)))
                .sorted()
                .toArray();
    }

    private static double call(double spot, double volatility, double years) {
        double spread = volatility * Math.sqrt(years);
        double score = Math.log(spot / 100) / spread + spread / 2;
        return spot * StandardNormal.cdf(score) - 100 * StandardNormal.cdf(score - spread);
    }

    private static void assertTail(
            Portfolio portfolio, Changes changes, DoubleUnaryOperator lossAtScore, double largestShare) {
        double[] losses = sortedLosses(lossAtScore);
        int start = losses.length * 99 / 100;
        Result result = Risk.of(portfolio, HORIZON, changes)
                .valueAtRisk("var", 0.99)
                .expectedShortfall("es", 0.99)
                .run(RUN.withSamples(50_000));
        double shortfall = Arrays.stream(losses, start, losses.length).average().orElseThrow();
        assertNear(
                result.estimate("var"),
                losses[start],
                2e-4 * Math.abs(losses[start]),
                largestShare * Math.abs(losses[start]));
        assertNear(result.estimate("es"), shortfall, 1e-3 * shortfall, largestShare * shortfall);
        assertThat(result.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-10, 10})
    void aCallHedgedByATwinAssetHasOnlyGamma(double quantity) {
        double delta = StandardNormal.cdf(0.1 * Math.sqrt(0.5));
        Market twins = Market.of(0, List.of(Asset.of("a", 100, 0.2), Asset.of("twin", 100, 0.2)), 1);
        assertTail(
                Portfolio.of(
                        twins,
                        new Position.Option("a", quantity, EuropeanOption.call(100, 0.5)),
                        new Position.Stock("twin", -quantity * delta)),
                Changes.NORMAL,
                z -> quantity * (call(100, 0.2, 0.5) - call(100 + 4 * z, 0.2, 0.46) + delta * 4 * z),
                0.005);
    }

    @Test
    void anExpiringShortCallFarFromTheMoneyIsNotMissed() {
        Market market = Market.of(0, Asset.of("a", 87, 0.2));
        assertTail(
                Portfolio.of(
                        market,
                        new Position.Option("a", -300, EuropeanOption.call(100, 0.01)),
                        new Position.Stock("a", 10)),
                Changes.LOGNORMAL,
                z -> {
                    double price = 87 * Math.exp(0.04 * z - 0.0008);
                    return 300 * (Math.max(price - 100, 0) - call(87, 0.2, 0.01)) - 10 * (price - 87);
                },
                0.01);
    }

    @Test
    void aConversionLosesNothing() {
        Result result = Risk.of(
                        Portfolio.of(
                                Market.of(0, ASSETS, 0),
                                new Position.Option("a", -3, EuropeanOption.call(90, 1)),
                                new Position.Option("a", 3, EuropeanOption.put(90, 1)),
                                new Position.Stock("a", 3)),
                        HORIZON,
                        Changes.NORMAL)
                .valueAtRisk("var", 0.99)
                .expectedShortfall("es", 0.99)
                .run(RUN);
        assertNear(result.estimate("var"), 0, 1e-11, 1e-300);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aTiltThatCannotReachTheTailWarns() {
        Portfolio straddle =
                Portfolio.of(Market.of(0, ASSETS, 0), new Position.Option("a", -100, EuropeanOption.put(70, 0.04)));
        assertThat(Risk.of(straddle, HORIZON, Changes.NORMAL)
                        .lossProbability("p", 10)
                        .run(by(new RiskMethod.Delta()))
                        .warnings())
                .extracting(Warning::code)
                .contains("poor-approximation");
    }

    @Test
    void outputsOfOrdinaryLossesAndOfGainsSitBesideTheTail() {
        Result result = Risk.of(STOCKS, HORIZON, Changes.NORMAL)
                .output("sd", Source.of("sd(loss)"))
                .output("gain", Source.of("quantile(-loss, 0.9999)"))
                .output("safe", Source.of("probability(loss < 200)"))
                .run(RUN);
        Distribution distribution = Distributions.normal(0, Math.sqrt(VARIANCE));
        assertNear(result.estimate("sd"), Math.sqrt(VARIANCE), 0, 0.1);
        assertNear(result.estimate("gain"), distribution.inverseCdf(0.9999), 0, 0.3);
        assertNear(result.estimate("safe"), distribution.cdf(200), 0, 3e-6);
    }
}
