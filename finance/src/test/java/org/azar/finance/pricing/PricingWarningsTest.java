package org.azar.finance.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.azar.api.result.Result;
import org.azar.api.run.Job;
import org.azar.api.run.RunSettings;
import org.azar.finance.market.Market;
import org.azar.finance.option.AsianOption;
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
}
