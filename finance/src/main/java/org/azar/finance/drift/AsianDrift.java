package org.azar.finance.drift;

import java.util.List;
import java.util.Optional;
import org.azar.finance.market.Asset;
import org.azar.finance.market.Market;
import org.azar.finance.option.AsianOption;
import org.azar.finance.option.Contract;
import org.azar.finance.path.PricePaths;
import org.azar.finance.path.Timeline;
import org.azar.rng.numeric.Bracket;
import org.azar.rng.numeric.Bracket.Midpoint;

/**
 * The optimal drift of an arithmetic Asian option on a lognormal price, by the recursion of Glasserman, Heidelberger and
 * Shahabuddin (1999). Each shock is the step's spread times the part of the average that is still to come, over the excess y of
 * the average above the strike; so y fixes the path, and is found by bisection.
 */
public final class AsianDrift {
    private static final int BISECTIONS = 100;

    private final Market market;
    private final Timeline timeline;
    private final double share;

    /** The strike, less what today's fixing adds to the average. */
    private final double strike;

    private final double[] drift;

    private AsianDrift(AsianOption option, Market market, Timeline timeline) {
        this.market = market;
        this.timeline = timeline;
        share = 1.0 / (option.fixings() + (option.includeStart() ? 1 : 0));
        double spot = market.asset().spot();
        strike = option.strike() - (option.includeStart() && option.start() == 0 ? share * spot : 0);
        drift = new double[timeline.steps()];
    }

    /** Empty if the recursion does not apply, or has no root. */
    public static Optional<Drifts> of(Contract contract, Market market, Timeline timeline) {
        if (!(contract instanceof AsianOption option
                && option.average() == AsianOption.Average.ARITHMETIC
                && PricePaths.isLognormal(market, timeline))) {
            return Optional.empty();
        }
        var recursion = new AsianDrift(option, market, timeline);
        return recursion.strike > 0 && recursion.solve(option.right().sign())
                ? Optional.of(new Drifts(List.of(new Drifts.Mode(recursion.drift, 1))))
                : Optional.empty();
    }

    private boolean solve(double sign) {
        double most = sign > 0 ? 1e6 * (strike + market.asset().spot()) : strike;
        double excess = new Bracket(1e-6 * strike, most)
                .bisect(y -> !(sign * leftOver(sign * y) > 0), Midpoint.GEOMETRIC, BISECTIONS)
                .outside();
        return Math.abs(leftOver(sign * excess)) < 1e-6 * (strike + excess);
    }

    /** What remains of the average that an excess implies, once its path has been run; it stops as soon as that is negative. */
    private double leftOver(double excess) {
        Asset asset = market.asset();
        double toCome = strike + excess;
        double price = asset.spot();
        for (int step = 0; step < drift.length && toCome >= 0; step++) {
            double spread = asset.volatility().today() * Math.sqrt(timeline.length(step));
            drift[step] = spread * toCome / excess;
            price *= Math.exp((market.rate() - asset.dividendYield()) * timeline.length(step)
                    + spread * (drift[step] - spread / 2));
            toCome -= timeline.isWatched(step) ? share * price : 0;
        }
        return toCome;
    }
}
