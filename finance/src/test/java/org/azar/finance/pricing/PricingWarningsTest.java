package org.azar.finance.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.azar.api.result.Result;
import org.azar.api.run.Job;
import org.azar.api.run.RunSettings;
import org.azar.finance.market.Market;
import org.azar.finance.option.AsianOption;
import org.azar.finance.option.BarrierOption;
import org.azar.finance.option.Contract;
import org.azar.finance.option.EuropeanOption;
import org.azar.finance.option.Right;
import org.junit.jupiter.api.Test;

class PricingWarningsTest {
    private static Job asian(int fixings, double rate) {
        return Pricing.of(AsianOption.call(100, 1.0, fixings), Market.blackScholes(100, rate, 0.2))
                .job(RunSettings.DEFAULT.withSeed(1).withSamples(8192), () -> 1);
    }

    /** It is a European call, whose price by Black and Scholes is 10.450584. */
    @Test
    void anAsianWithOneFixingIsExact() {
        Result result = asian(1, 0.05).run();

        assertThat(result.estimate("price").low()).isCloseTo(10.450584, within(1e-6));
        assertThat(result.estimate("price").high()).isCloseTo(10.450584, within(1e-6));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aVariantWarnsOfItsOwnRate() {
        Result result = asian(4, 0.05).against(Map.of("stressed", asian(4, 2))).run();

        assertThat(result.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("suspicious-input");
            assertThat(warning.variant()).contains("stressed");
        });
    }

    @Test
    void contractsThatCanNeverPayAreExactlyWorthless() {
        for (Contract contract : List.of(
                BarrierOption.of(new EuropeanOption(Right.CALL, 120, 1), BarrierOption.Kind.UP_OUT, 110),
                BarrierOption.of(new EuropeanOption(Right.PUT, 90, 1), BarrierOption.Kind.DOWN_OUT, 90)
                        .monitoredOn(4),
                new EuropeanOption(Right.PUT, 0, 1),
                AsianOption.put(0, 1, 4))) {
            Result result = priced(contract);

            assertThat(result.estimate("price").high()).isZero();
            assertThat(result.warnings()).isEmpty();
        }
    }

    @Test
    void aRebateIsStillSampled() {
        var option = BarrierOption.of(new EuropeanOption(Right.CALL, 120, 1), BarrierOption.Kind.UP_OUT, 110);

        assertThat(priced(option.withRebate(1)).estimate("price").stdError()).isPositive();
    }

    private static Result priced(Contract contract) {
        return Pricing.of(contract, Market.blackScholes(100, 0.05, 0.2))
                .run(RunSettings.DEFAULT.withSeed(1).withSamples(4096));
    }
}
