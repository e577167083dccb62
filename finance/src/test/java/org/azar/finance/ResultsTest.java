package org.azar.finance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.run.RunSettings;
import org.azar.estimators.method.Crude;
import org.azar.finance.market.Asset;
import org.azar.finance.market.Market;
import org.azar.finance.option.CustomOption;
import org.azar.finance.option.EuropeanOption;
import org.azar.finance.portfolio.Changes;
import org.azar.finance.portfolio.Portfolio;
import org.azar.finance.portfolio.Position;
import org.azar.finance.pricing.Greek;
import org.azar.finance.pricing.Pricing;
import org.azar.finance.risk.Risk;
import org.junit.jupiter.api.Test;

/** The typed readers of results, against Black and Scholes's formulas and those of normal losses. */
class ResultsTest {
    private static final RunSettings SETTINGS = RunSettings.DEFAULT.withSeed(1).withSamples(32_768);
    private static final Market PAIR = Market.of(0, List.of(Asset.of("a", 100, 0.3), Asset.of("b", 100, 0.4)), 0);

    @Test
    void greeksOfSeveralCallsAreAllEstimated() {
        Result result = Pricing.of(EuropeanOption.call(100, 1), Market.blackScholes(100, 0.05, 0.2))
                .greeks(Greek.DELTA)
                .greeks(Greek.VEGA)
                .run(SETTINGS.withMethod(new Crude()));
        agrees(Pricing.price(result), 10.450584, 0.1);
        agrees(Pricing.greek(result, Greek.DELTA), 0.636831, 0.005);
        agrees(Pricing.greek(result, Greek.VEGA), 37.524035, 0.6);
        refuses("expected price, delta or vega", () -> Pricing.greek(result, Greek.THETA));
    }

    /** By Margrabe's formula the deltas are N(0.25) and -N(-0.25). */
    @Test
    void eachAssetHasItsOwnGreek() {
        Result result = Pricing.of(CustomOption.of("max(a - b, 0)", 1), PAIR)
                .greeks(Greek.DELTA)
                .run(SETTINGS.withMethod(new Crude()));
        agrees(Pricing.greek(result, Greek.DELTA, "a"), 0.598706, 0.006);
        agrees(Pricing.greek(result, Greek.DELTA, "b"), -0.401294, 0.006);
    }

    /** The losses have deviations of 30 and 40, and a standard normal's shortfall at 97.5% is 2.337803. */
    @Test
    void contributionsComeInThePortfoliosOrder() {
        Risk risk =
                Risk.of(Portfolio.of(PAIR, new Position.Stock("a", 1), new Position.Stock("b", 1)), 1, Changes.NORMAL);
        Result result = risk.expectedShortfall("(log weight)", 0.975).run(SETTINGS);
        agrees(result.estimate("(log weight)"), 50 * 2.337803, 0.5);
        List<Risk.Contribution> parts = Risk.contributions(result);
        assertThat(parts).hasSize(2).allMatch(part -> part.stdError() < 0.6);
        assertThat(parts.get(0).value())
                .isCloseTo(18 * 2.337803, within(4 * parts.get(0).stdError()));
        assertThat(parts.get(1).value())
                .isCloseTo(32 * 2.337803, within(4 * parts.get(1).stdError()));
        refuses("not 99", () -> risk.valueAtRisk("var", 99));
        refuses("NaN", () -> risk.lossProbability("p", Double.NaN));
    }

    private static void refuses(String message, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }

    private static void agrees(Estimate estimate, double truth, double largestError) {
        assertThat(estimate.stdError()).isLessThan(largestError);
        assertThat(estimate.value()).isCloseTo(truth, within(4 * estimate.stdError()));
    }
}
