package org.azar.finance.option;

import java.util.Collections;
import java.util.List;
import org.azar.api.distribution.Domain;

/**
 * An option on a weighted sum of the prices at maturity. Negative weights make it a spread, whose strike may be negative.
 *
 * @param weights one for each asset of the market, in its order
 */
public record BasketOption(Right right, double strike, double maturity, List<Double> weights) implements Contract {
    public BasketOption {
        Terms.check(Math.abs(strike), maturity);
        weights = List.copyOf(weights);
        weights.forEach(weight -> Domain.REAL.check("a weight", weight));
    }

    /** An option on the mean of so many prices. */
    public static BasketOption equallyWeighted(Right right, double strike, double maturity, int assets) {
        return new BasketOption(right, strike, maturity, Collections.nCopies(assets, 1.0 / assets));
    }
}
