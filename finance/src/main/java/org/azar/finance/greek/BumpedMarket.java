package org.azar.finance.greek;

import java.util.Arrays;
import java.util.Optional;
import org.azar.finance.market.Market;
import org.azar.finance.path.Shocks;
import org.azar.finance.path.Timeline;
import org.azar.rng.ColumnMath;

/**
 * A market and a timeline, perhaps bumped for a Greek, in which a path is valued.
 *
 * @param anchor if there is one, the path keeps the prices that it has in that market, and is weighted by the ratio of their
 *     likelihoods; if not, it keeps its shocks
 */
public record BumpedMarket(Market market, Timeline timeline, Optional<BumpedMarket> anchor) {
    public static BumpedMarket of(Market market, Timeline timeline) {
        return new BumpedMarket(market, timeline, Optional.empty());
    }

    BumpedMarket anchoredAt(BumpedMarket other) {
        return new BumpedMarket(market, timeline, Optional.of(other));
    }

    /** Changes the shocks of one asset of constant volatility so that its prices are the anchor's, and writes the likelihood ratios. */
    public void follow(Shocks shocks, double[] weights) {
        BumpedMarket from = anchor.orElseThrow();
        int size = shocks.size();
        Arrays.fill(weights, 0);
        for (int step = 0; step < timeline.steps(); step++) {
            if (timeline.length(step) == 0) {
                continue;
            }
            double scale = from.spread(step) / spread(step);
            double gap = step == 0
                    ? Math.log(from.market.asset().spot() / market.asset().spot())
                    : 0;
            double shift = (from.drift(step) - drift(step) + gap) / spread(step);
            double[] column = shocks.column(step);
            double logScale = Math.log(scale);
            for (int path = 0; path < size; path++) {
                double change = (scale - 1) * column[path] + shift;
                weights[path] += logScale - change * (column[path] + change / 2);
                column[path] += change;
            }
        }
        ColumnMath.exp(weights, weights, size);
    }

    private double spread(int step) {
        return market.asset().volatility().today() * Math.sqrt(timeline.length(step));
    }

    private double drift(int step) {
        return (market.rate() - market.asset().dividendYield()) * timeline.length(step)
                - spread(step) * spread(step) / 2;
    }
}
