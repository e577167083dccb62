package org.azar.finance.analytic;

import org.azar.finance.market.Asset;
import org.azar.finance.option.Right;
import org.azar.rng.StandardNormal;

/**
 * Black's (1976) formulas, undiscounted, for a lognormal price with this mean and this standard deviation of its logarithm.
 * They hold at a deviation of 0 and at a strike of 0 or infinity.
 */
public record Black(double forward, double deviation) {
    /** The price of an asset of constant volatility, so many years on. */
    public static Black of(Asset asset, double rate, double years) {
        return new Black(
                asset.spot() * Math.exp((rate - asset.dividendYield()) * years),
                Math.sqrt(asset.volatility().variance(years)));
    }

    /** The normal score above which the price passes the strike, negated: the usual d2. */
    public double score(double strike) {
        if (deviation == 0) {
            return forward > strike ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        return Math.log(forward / strike) / deviation - deviation / 2;
    }

    /** The probability of ending in the money. */
    public double probability(Right right, double strike) {
        return deviation == 0 && forward == strike ? 0 : StandardNormal.cdf(right.sign() * score(strike));
    }

    /** The mean of the price where it is in the money, and of 0 elsewhere. */
    public double partialMean(Right right, double strike) {
        return deviation == 0
                ? forward * probability(right, strike)
                : forward * StandardNormal.cdf(right.sign() * (score(strike) + deviation));
    }

    public double price(Right right, double strike) {
        return Math.max(0, right.sign() * (partialMean(right, strike) - strike * probability(right, strike)));
    }
}
