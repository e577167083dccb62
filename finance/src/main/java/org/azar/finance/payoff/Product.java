package org.azar.finance.payoff;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.azar.finance.analytic.Black;
import org.azar.finance.market.Asset;
import org.azar.finance.market.Market;
import org.azar.finance.path.PricePaths;
import org.azar.finance.path.Timeline;

/** A contract as it is simulated. It is immutable, and serves every market near the one for which it was made. */
public interface Product {
    /** How the payoff responds to a small change in the path, which decides how Greeks are found. */
    enum Regularity {
        /** It has a second derivative. */
        SMOOTH,
        /** It is continuous, with kinks that the shocks alone decide. */
        KINKED,
        /** It is continuous, but has kinks that moving the first shock cannot smooth. */
        CONTINUOUS,
        /** It jumps, at prices on the dates of the timeline. */
        JUMPING,
        /** Nothing is known of it. */
        UNKNOWN
    }

    /** The dates after today on which it reads the price. */
    double[] dates();

    Regularity regularity();

    Payoff payoff(Market market, Timeline timeline);

    /** The direction of the shocks along which the payoff's underlying rises fastest. */
    default double[] trend(Market market, Timeline timeline) {
        return gradient(market, timeline, (step, asset) -> step == timeline.steps() - 1 ? 1 : 0);
    }

    /** Whether its control is so like the payoff that it also serves for Greeks and under a drift. */
    default boolean hasCloseControl() {
        return false;
    }

    /** The same contract, free to leave its control unwritten if that is quicker. */
    default Product withoutControl() {
        return this;
    }

    /** Whether it pays the same on every path, however the prices move. */
    default boolean isSettled() {
        return false;
    }

    /** The same contract with the part of the shocks along a unit vector integrated out; the shocks must then have none. */
    default Optional<Product> integrated(Market market, Timeline timeline, double[] direction) {
        return Optional.empty();
    }

    /** The gradient, in the shocks, of a sum of forward prices that are weighted by step and asset. */
    static double[] gradient(Market market, Timeline timeline, DoubleBinaryOperator weight) {
        Market shadow = PricePaths.shadowOf(market, timeline);
        int factors = PricePaths.factors(market);
        double[][] loadings = market.assets().size() == 1 ? new double[][] {{1}} : market.loadings();
        double[] gradient = new double[timeline.steps() * factors];
        for (int index = 0; index < market.assets().size(); index++) {
            Asset asset = shadow.assets().get(index);
            double later = 0;
            for (int step = timeline.steps() - 1; step >= 0; step--) {
                later += weight.applyAsDouble(step, index)
                        * Black.of(asset, market.rate(), timeline.end(step)).forward();
                for (int factor = 0; factor < loadings.length; factor++) {
                    gradient[step * factors + factor] += later
                            * asset.volatility().today()
                            * Math.sqrt(timeline.length(step))
                            * loadings[factor][index];
                }
            }
        }
        return gradient;
    }
}
