package org.azar.finance.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.azar.finance.Checks.RUN;
import static org.azar.finance.Checks.assertNear;
import static org.azar.finance.Checks.by;

import java.util.Map;
import java.util.function.Function;
import org.azar.api.method.Method;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Variant;
import org.azar.estimators.method.ControlVariates;
import org.azar.estimators.method.Crude;
import org.azar.estimators.method.Sobol;
import org.azar.estimators.method.Stratified;
import org.azar.finance.market.Asset;
import org.azar.finance.market.Market;
import org.azar.finance.market.Volatility;
import org.azar.finance.option.AsianOption;
import org.azar.finance.option.BarrierOption;
import org.azar.finance.option.DigitalOption;
import org.azar.finance.option.EuropeanOption;
import org.junit.jupiter.api.Test;

class MethodsTest {
    private static final Market MARKET = Market.blackScholes(50, 0.05, 0.3);
    private static final Pricing ASIAN = Pricing.of(AsianOption.call(55, 1, 64), MARKET);

    /** By Carverhill and Clewlow's recursion of densities, on a grid of 4,001 points. */
    private static final double PRICE = 2.07965577;

    private static final Stratified STRATA = new Stratified(null, Map.of(), 100, Stratified.Allocation.PROPORTIONAL);

    private static void assertGain(double ratio, Method... methods) {
        Result result = ASIAN.run(by(methods));
        assertNear(result.estimate("price"), PRICE, 1e-8, 4.5 / Math.sqrt(ratio * 16_384));
        assertThat(result.warnings()).isEmpty();
    }

    /** The ratios that Glasserman, Heidelberger and Shahabuddin publish are 12 for the drift and 1,767 with strata. */
    @Test
    void eachMethodGainsWhatItShould() {
        assertGain(0.9, new Crude());
        assertGain(10, new OptionMethod.OptimalDrift());
        assertGain(1200, new OptionMethod.OptimalDrift(), STRATA);
        assertGain(1200, new OptionMethod.OptimalDrift(OptionMethod.Direction.HESSIAN), STRATA);
        assertGain(150, ControlVariates.of());
        assertGain(3000, ControlVariates.of(), new Sobol());
        assertGain(1e6);
    }

    @Test
    void theSearchFindsADriftAsGoodAsTheRecursions() {
        Pricing searched = Pricing.of(AsianOption.call(55, 1, 100).geometric(), MARKET);
        Estimate price = searched.run(by(new OptionMethod.OptimalDrift())).estimate("price");
        assertNear(price, searched.closedForm().orElseThrow(), 0, 0.012);
        Pricing put = Pricing.of(AsianOption.put(30, 1, 16), MARKET);
        double reference = put.run(RUN).estimate("price").value();
        assertNear(put.run(by(new OptionMethod.OptimalDrift())).estimate("price"), reference, 0, 0.015 * reference);
    }

    @Test
    void theTwoStageTiltAgreesWithParity() {
        Market market = Market.blackScholes(95, 0.05, 0.15);
        Function<BarrierOption.Kind, BarrierOption> option =
                kind -> BarrierOption.of(EuropeanOption.call(92, 0.25), kind, 88)
                        .monitoredOn(10)
                        .paying(1);
        Estimate out = Pricing.of(option.apply(BarrierOption.Kind.DOWN_OUT), market)
                .run(RUN.withSamples(1 << 18))
                .estimate("price");
        double whole =
                Pricing.of(DigitalOption.call(92, 0.25), market).closedForm().orElseThrow();
        assertNear(
                Pricing.of(option.apply(BarrierOption.Kind.DOWN_IN), market)
                        .run(by(new OptionMethod.BarrierTilt()))
                        .estimate("price"),
                whole - out.value(),
                4 * out.stdError(),
                5e-4);
    }

    @Test
    void aPriceOfOneInATrillionHasItsDigits() {
        Pricing far = Pricing.of(EuropeanOption.call(500, 1), MARKET);
        double price = far.closedForm().orElseThrow();
        assertNear(far.run(RUN).estimate("price"), price, 0, 1e-3 * price);
    }

    @Test
    void variantsShareTheirPathsAndKeepTheirOwnWeights() {
        Pricing near = Pricing.of(EuropeanOption.put(60, 1), MARKET);
        Pricing far = Pricing.of(EuropeanOption.put(15, 1), MARKET);
        Variant variant = near.job(RUN, () -> 1)
                .against(Map.of("far", far.job(RUN, () -> 1)))
                .run()
                .variants()
                .get("far");
        double price = far.closedForm().orElseThrow();
        assertNear(variant.estimates().get("price"), price, 0, 0.01 * price);
        assertNear(variant.differences().get("price"), price - near.closedForm().orElseThrow(), 0, 3e-3);
    }

    @Test
    void threadsDoNotChangeTheDigits() {
        assertThat(ASIAN.job(RUN, () -> 3).run().estimates())
                .isEqualTo(ASIAN.job(RUN, () -> 1).run().estimates());
    }

    @Test
    void aMethodThatDoesNotApplySaysWhy() {
        assertThatThrownBy(() -> ASIAN.run(by(new OptionMethod.BarrierTilt()))).hasMessageContaining("knock-in");
        assertThatThrownBy(
                        () -> Pricing.of(EuropeanOption.call(50, 1), MARKET).run(by(new OptionMethod.Preintegration())))
                .hasMessageContaining("arithmetic Asian");
    }

    /** Andersen's first case, in which the optimal drift leads far from the paths that pay. The price is by Fourier inversion. */
    @Test
    void autoDropsADriftThatLosesToCrudeSampling() {
        Market market = Market.of(0, Asset.of("s", 100, 0).with(new Volatility.Heston(0.04, 0.5, 0.04, 1, -0.9)));
        Result result = Pricing.of(EuropeanOption.call(140, 10), market).run(RUN);
        assertNear(result.estimate("price"), 0.295774, 0.003, 0.025);
        assertThat(result.sampling().orElseThrow().method()).doesNotContain("optimal-drift");
        assertThat(result.warnings()).isEmpty();
    }
}
