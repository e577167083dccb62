package org.azar.finance.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.azar.finance.Checks.assertNear;
import static org.azar.finance.pricing.ContractsTest.HESTON;
import static org.azar.finance.pricing.ContractsTest.MARKET;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.azar.api.result.Result;
import org.azar.api.run.RunSettings;
import org.azar.estimators.method.Sobol;
import org.azar.finance.Checks;
import org.azar.finance.market.Asset;
import org.azar.finance.market.Market;
import org.azar.finance.option.AmericanOption;
import org.azar.finance.option.AsianOption;
import org.azar.finance.option.BarrierOption;
import org.azar.finance.option.Contract;
import org.azar.finance.option.CustomOption;
import org.azar.finance.option.DigitalOption;
import org.azar.finance.option.EuropeanOption;
import org.junit.jupiter.api.Test;

class GreeksTest {
    private static final RunSettings RUN = Checks.RUN.withSamples(1 << 17);
    private static final List<String> NAMES = List.of("delta", "gamma", "vega", "rho", "theta");

    private static void assertGreeks(Result result, double largestShare, double... references) {
        for (int i = 0; i < references.length; i++) {
            assertNear(
                    result.estimate(NAMES.get(i)),
                    references[i],
                    1e-4 * Math.abs(references[i]),
                    largestShare * Math.abs(references[i]));
        }
        assertThat(result.warnings()).isEmpty();
    }

    private static Result run(Contract contract, Market market) {
        return Pricing.of(contract, market).greeks(Greek.values()).run(RUN);
    }

    /** The references are QuantLib's. */
    @Test
    void eachTechniqueFindsTheKnownGreeks() {
        double[] call = {0.5868511461, 0.0189505788, 37.90115751, 49.45810911, -5.089318914};
        assertGreeks(run(EuropeanOption.call(100, 1), MARKET), 0.002, call);
        assertGreeks(run(CustomOption.of("max(s - 100, 0)", 1), MARKET), 0.005, call);
        assertGreeks(
                run(DigitalOption.put(90, 1), MARKET),
                0.005,
                -0.01606645993,
                0.000624023375,
                1.24804675,
                -1.874927329,
                -0.06319122842);
        assertGreeks(
                run(AsianOption.call(100, 1, 12).geometric(), MARKET),
                0.0125,
                0.5456439574,
                0.03090701762,
                21.44562469,
                24.22800857,
                -7.551950106);
        assertGreeks(
                Pricing.of(AmericanOption.put(100, 1, 12), MARKET)
                        .greeks(Greek.DELTA, Greek.GAMMA)
                        .run(RUN),
                0.0125,
                -0.421403,
                0.0214355);
    }

    @Test
    void greeksAreTheSlopesOfTheClosedForms() {
        BarrierOption barrier = BarrierOption.of(EuropeanOption.call(100, 1), BarrierOption.Kind.DOWN_OUT, 90)
                .withRebate(2);
        assertSlopes(barrier, MARKET, 0.005);
        assertSlopes(barrier.paying(10), MARKET, 0.005);
        assertSlopes(EuropeanOption.call(100, 1), HESTON, 0.0125);
    }

    private static void assertSlopes(Contract contract, Market market, double largestShare) {
        double step = 1e-3;
        double today = market.asset().volatility().today();
        ToDoubleFunction<UnaryOperator<Asset>> price = change ->
                Pricing.of(contract, market.withAssets(change)).closedForm().orElseThrow();
        double up = price.applyAsDouble(asset -> asset.withSpot(100.1));
        double down = price.applyAsDouble(asset -> asset.withSpot(99.9));
        double vega =
                (price.applyAsDouble(asset -> asset.with(asset.volatility().startingAt(today + step)))
                                - price.applyAsDouble(
                                        asset -> asset.with(asset.volatility().startingAt(today - step))))
                        / (2 * step);
        assertGreeks(
                Pricing.of(contract, market)
                        .greeks(Greek.DELTA, Greek.GAMMA, Greek.VEGA)
                        .run(RUN),
                largestShare,
                (up - down) / 0.2,
                (up + down - 2 * price.applyAsDouble(asset -> asset)) / 0.01,
                vega);
    }

    @Test
    void anIntegratedAsianHasTheGreeksOfAPlainOne() {
        Pricing pricing = Pricing.of(AsianOption.put(100, 1, 6).startingAt(0, true), MARKET)
                .greeks(Greek.values());
        Result plain = pricing.run(Checks.by(new Sobol()).withSamples(1 << 18));
        Result smooth = pricing.run(RUN);
        NAMES.forEach(name -> assertNear(
                plain.estimate(name),
                smooth.estimate(name).value(),
                0,
                0.01 * Math.abs(smooth.estimate(name).value())));
    }

    @Test
    void controlsThatAreOnlyRoundingRaiseNoWarning() {
        assertThat(run(AsianOption.call(1, 1, 12).startingAt(0, true), MARKET).warnings())
                .isEmpty();
    }
}
