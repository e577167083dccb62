package org.azar.finance.payoff;

import java.util.function.BiFunction;
import org.azar.finance.market.Market;
import org.azar.finance.path.PricePaths;
import org.azar.finance.path.Timeline;

/** A product whose payoff is averaged over one direction of the shocks, which leaves it smooth in the others. */
record Preintegrated(Product whole, BiFunction<Market, Timeline, Payoff> payoffs) implements Product {
    /** With more variance than this, the terms of a sum span more than doubles can. */
    private static final double MOST_VARIANCE = 25;

    static boolean suits(Market market, Timeline timeline) {
        return PricePaths.isLognormal(market, timeline)
                && market.assets().stream()
                        .allMatch(asset -> asset.volatility().variance(timeline.maturity()) <= MOST_VARIANCE);
    }

    @Override
    public double[] dates() {
        return whole.dates();
    }

    @Override
    public Regularity regularity() {
        return Regularity.SMOOTH;
    }

    @Override
    public boolean hasCloseControl() {
        return true;
    }

    @Override
    public double[] trend(Market market, Timeline timeline) {
        return whole.trend(market, timeline);
    }

    @Override
    public Payoff payoff(Market market, Timeline timeline) {
        return payoffs.apply(market, timeline);
    }
}
