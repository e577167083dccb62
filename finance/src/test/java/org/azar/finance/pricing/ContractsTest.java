package org.azar.finance.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.azar.finance.Checks.RUN;
import static org.azar.finance.Checks.assertNear;
import static org.azar.finance.Checks.by;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.finance.market.Asset;
import org.azar.finance.market.Dividend;
import org.azar.finance.market.Market;
import org.azar.finance.market.Volatility;
import org.azar.finance.option.AmericanOption;
import org.azar.finance.option.AsianOption;
import org.azar.finance.option.BarrierOption;
import org.azar.finance.option.BasketOption;
import org.azar.finance.option.Contract;
import org.azar.finance.option.CustomOption;
import org.azar.finance.option.DigitalOption;
import org.azar.finance.option.EuropeanOption;
import org.azar.finance.option.LookbackOption;
import org.azar.finance.option.Monitoring;
import org.azar.finance.option.Right;
import org.azar.rng.StandardNormal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unless a test says otherwise, its references are from QuantLib 1.29: its analytic engines, or finite differences on a fine grid. */
class ContractsTest {
    static final Market MARKET = Market.of(0.05, Asset.of("s", 100, 0.2).withDividendYield(0.02));
    static final Market HESTON =
            Market.of(0.03, Asset.of("s", 100, 0).with(new Volatility.Heston(0.04, 1.5, 0.05, 0.5, -0.7)));

    private static void assertPrice(Contract contract, Market market, double reference, double largestError) {
        Pricing pricing = Pricing.of(contract, market);
        assertThat(pricing.closedForm().orElseThrow()).isCloseTo(reference, within(1e-8));
        assertNear(pricing.run(RUN).estimate("price"), reference, 1e-9, largestError);
    }

    private static Market paying(double time) {
        return Market.of(0.05, Asset.of("s", 100, 0.2).withDividends(List.of(new Dividend(time, 5))));
    }

    @Test
    void plainOptions() {
        assertPrice(EuropeanOption.call(100, 1), MARKET, 9.227005508154061, 2e-3);
        assertPrice(DigitalOption.put(90, 1), MARKET, 0.26828133561272177, 1e-3);
        assertPrice(AsianOption.call(100, 1, 12).geometric(), MARKET, 5.327705787469701, 2e-3);
        assertPrice(EuropeanOption.call(100, 1), HESTON, 9.2756129485064, 0.03);
    }

    @ParameterizedTest
    @CsvSource({
        "DOWN_IN, 90, CALL, 85, 6.1600063983",
        "DOWN_IN, 90, CALL, 120, 1.0414126147",
        "DOWN_IN, 90, PUT, 85, 2.3813701748",
        "DOWN_IN, 90, PUT, 120, 16.6570694064",
        "DOWN_OUT, 90, CALL, 85, 14.5325954582",
        "DOWN_OUT, 90, CALL, 120, 3.6104424810",
        "DOWN_OUT, 90, PUT, 85, 1.1458654336",
        "DOWN_OUT, 90, PUT, 120, 4.1224492987",
        "UP_IN, 115, CALL, 85, 16.3074205347",
        "UP_IN, 115, CALL, 120, 3.6598740946",
        "UP_IN, 115, PUT, 85, 1.0151202111",
        "UP_IN, 115, PUT, 120, 5.0688892170",
        "UP_OUT, 115, CALL, 85, 4.3760751714",
        "UP_OUT, 115, CALL, 120, 0.9828748507",
        "UP_OUT, 115, PUT, 85, 2.5030092469",
        "UP_OUT, 115, PUT, 120, 15.7015233377"
    })
    void barriersWithARebate(BarrierOption.Kind kind, double barrier, Right right, double strike, double price) {
        assertPrice(
                BarrierOption.of(new EuropeanOption(right, strike, 1), kind, barrier)
                        .withRebate(2),
                MARKET,
                price,
                3e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "CALL, , 15.975909766902864",
        "CALL, 90, 27.41948726564609",
        "CALL, 110, 10.11213218378851",
        "PUT, , 15.010268140034803",
        "PUT, 90, 5.577747423509803",
        "PUT, 110, 22.591279131305857"
    })
    void lookbacks(Right right, Double strike, double price) {
        assertPrice(
                new LookbackOption(
                        right,
                        strike == null ? OptionalDouble.empty() : OptionalDouble.of(strike),
                        1,
                        Monitoring.CONTINUOUS),
                MARKET,
                price,
                2e-3);
    }

    /** The discrete reference is Lindley's recursion for the highest log price, by quadrature. */
    @Test
    void farLookbacksAreFoundWithoutAWarning() {
        Pricing continuous = Pricing.of(LookbackOption.fixed(Right.CALL, 300, 1, Monitoring.CONTINUOUS), MARKET);
        assertNear(
                continuous.run(RUN).estimate("price"), continuous.closedForm().orElseThrow(), 0, 5e-10);
        Result discrete = Pricing.of(LookbackOption.fixed(Right.CALL, 300, 1, Monitoring.on(24)), MARKET)
                .run(RUN);
        assertNear(discrete.estimate("price"), 3.2022958e-7, 0, 6e-9);
        assertThat(discrete.warnings()).isEmpty();
    }

    /** A dividend of next to nothing cuts the path in two, so that the first peak is drawn and the second integrated. */
    @Test
    void aLookbackOfSeveralStepsAgreesWithOneOfASingleStep() {
        Market cut = Market.of(0.05, MARKET.asset().withDividends(List.of(new Dividend(0.4, 1e-9))));
        assertNear(
                Pricing.of(LookbackOption.fixed(Right.PUT, 90, 1, Monitoring.CONTINUOUS), cut)
                        .run(RUN)
                        .estimate("price"),
                5.577747423509803,
                1e-8,
                0.01);
    }

    @Test
    void closedFormsAgreeWithSimulationWhereTheirTermsDegenerate() {
        Market carryless = Market.of(-0.01, Asset.of("s", 100, 0.3).withDividendYield(-0.01));
        for (Contract contract : List.of(
                LookbackOption.floating(Right.PUT, 2, Monitoring.CONTINUOUS),
                LookbackOption.fixed(Right.PUT, 90, 2, Monitoring.CONTINUOUS),
                BarrierOption.of(EuropeanOption.call(0, 2), BarrierOption.Kind.UP_OUT, 130)
                        .paying(1)
                        .withRebate(0.5),
                AsianOption.put(100, 2, 6).geometric().startingAt(1, true))) {
            Pricing pricing = Pricing.of(contract, carryless);
            assertNear(pricing.run(RUN).estimate("price"), pricing.closedForm().orElseThrow(), 0, 0.02);
        }
        Pricing digital = Pricing.of(DigitalOption.put(95, 1), HESTON);
        assertNear(digital.run(RUN).estimate("price"), digital.closedForm().orElseThrow(), 0, 3e-3);
    }

    @Test
    void americansComeWithinTheirErrorsOfTheBestRule() {
        assertNear(Pricing.of(AmericanOption.put(100, 1, 12), MARKET).run(RUN).estimate("price"), 6.62782, 2e-4, 2e-3);
        assertNear(Pricing.of(AmericanOption.put(100, 1, 12), HESTON).run(RUN).estimate("price"), 6.5718, 2e-3, 0.03);
        assertNear(
                Pricing.of(AmericanOption.call(100, 1, 50), paying(0.75))
                        .run(RUN)
                        .estimate("price"),
                9.1034,
                1e-3,
                5e-3);
        assertNear(
                Pricing.of(AmericanOption.put(100, 1, 12), paying(200 / 360.0))
                        .run(RUN)
                        .estimate("price"),
                8.3463,
                1e-3,
                5e-3);
        assertThat(Pricing.of(AmericanOption.put(200, 1, 12), MARKET).run(RUN).estimate("price"))
                .isEqualTo(Estimate.exact(100));
    }

    /** Margrabe's formula, in which the spread has volatility sqrt(0.07). */
    @Test
    void anExchangeIsPricedAsABasketAndAsAFormula() {
        Market two = Market.of(0.05, List.of(Asset.of("a", 100, 0.2), Asset.of("b", 95, 0.3)), 0.5);
        double spread = Math.sqrt(0.07);
        double score = Math.log(100 / 95.0) / spread + spread / 2;
        for (Contract contract :
                List.of(new BasketOption(Right.CALL, 0, 1, List.of(1.0, -1.0)), CustomOption.of("max(a - b, 0)", 1))) {
            Result result = Pricing.of(contract, two).greeks(Greek.DELTA).run(RUN);
            assertNear(
                    result.estimate("price"),
                    100 * StandardNormal.cdf(score) - 95 * StandardNormal.cdf(score - spread),
                    0,
                    0.01);
            assertNear(result.estimate("delta_b"), -StandardNormal.cdf(score - spread), 0, 1e-3);
        }
    }

    @Test
    void aBasketIsIntegratedToThePriceOfItsFormula() {
        Market three =
                Market.of(0.02, List.of(Asset.of("a", 100, 0.2), Asset.of("b", 80, 0.4), Asset.of("c", 120, 0.1)), 0.3);
        Estimate formula = Pricing.of(CustomOption.of("max(95 - (a + b + c) / 3, 0)", 2), three)
                .run(RUN.withSamples(1 << 18))
                .estimate("price");
        assertNear(
                Pricing.of(BasketOption.equallyWeighted(Right.PUT, 95, 2, 3), three)
                        .run(RUN)
                        .estimate("price"),
                formula.value(),
                4 * formula.stdError(),
                1e-3);
    }

    @Test
    void aFormulaMayReadThePath() {
        assertNear(
                Pricing.of(CustomOption.of("max(path_max(s) - 110, 0)", 1), MARKET)
                        .steps(4)
                        .run(RUN)
                        .estimate("price"),
                10.11213218378851,
                0,
                0.03);
    }

    @Test
    void aFormulaWithTwoFarRegionsGetsADriftForEach() {
        double both = Stream.of(EuropeanOption.call(250, 1), EuropeanOption.put(45, 1))
                .mapToDouble(option -> Pricing.of(option, MARKET).closedForm().orElseThrow())
                .sum();
        Pricing strangle = Pricing.of(CustomOption.of("max(s - 250, 0) + max(45 - s, 0)", 1), MARKET);
        assertNear(strangle.run(by(new OptionMethod.OptimalDrift())).estimate("price"), both, 0, 0.03 * both);
        assertNear(strangle.run(RUN).estimate("price"), both, 0, 0.03 * both);
    }

    @Test
    void certainOutcomesAreExact() {
        Market still = Market.blackScholes(100, -0.02, 0);
        BiFunction<Contract, Market, Result> run = (contract, market) ->
                Pricing.of(contract, market).greeks(Greek.values()).run(RUN);
        assertNear(
                run.apply(EuropeanOption.put(100, 1), still).estimate("price"), 100 * Math.expm1(0.02), 1e-11, 1e-300);
        assertNear(run.apply(EuropeanOption.put(100, 1), still).estimate("delta"), -1, 1e-8, 1e-300);
        assertNear(
                run.apply(
                                BarrierOption.of(EuropeanOption.put(100, 1), BarrierOption.Kind.DOWN_OUT, 99)
                                        .withRebate(3),
                                still)
                        .estimate("price"),
                3 / 0.99,
                1e-10,
                1e-300);
        assertNear(
                run.apply(
                                BarrierOption.of(EuropeanOption.put(100, 1), BarrierOption.Kind.UP_OUT, 100)
                                        .withRebate(3),
                                MARKET)
                        .estimate("price"),
                3,
                0,
                1e-300);
        for (Contract expiring : List.of(
                EuropeanOption.call(90, 0),
                AsianOption.call(90, 0, 4),
                AmericanOption.call(90, 0, 4),
                CustomOption.of("s - 90", 0),
                LookbackOption.fixed(Right.CALL, 90, 0, Monitoring.CONTINUOUS))) {
            for (Market market : List.of(MARKET, HESTON)) {
                Result result = run.apply(expiring, market);
                assertNear(result.estimate("price"), 10, 1e-11, 1e-300);
                assertThat(result.warnings()).isEmpty();
            }
        }
    }

    @Test
    void aContractThatDoesNotSuitItsMarketIsRefused() {
        Market two = Market.of(0, List.of(Asset.of("a", 1, 0.2), Asset.of("b", 1, 0.2)), 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pricing.of(EuropeanOption.call(1, 1), two))
                .withMessageContaining("on one asset");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pricing.of(BasketOption.equallyWeighted(Right.CALL, 1, 1, 3), two))
                .withMessageContaining("each of the 2 assets");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pricing.of(CustomOption.of("s", 1), paying(0.5)))
                .withMessageContaining("cash dividends");
    }
}
