package org.azar.finance.analytic;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.azar.finance.market.Asset;
import org.azar.finance.market.Market;
import org.azar.finance.option.BarrierOption;
import org.azar.finance.option.LookbackOption;
import org.azar.finance.option.Right;
import org.azar.rng.StandardNormal;

/** Prices of continuously monitored options on a lognormal asset, which follow from the reflection principle. */
final class ReflectionFormulas {
    private final Market market;
    private final Asset asset;
    private final double years;
    private final Black end;

    /** The drift of the log price over its variance. */
    private final double driftOverVariance;

    ReflectionFormulas(Market market, double years) {
        this.market = market;
        this.years = years;
        asset = market.asset();
        end = Black.of(asset, market.rate(), years);
        driftOverVariance =
                (market.rate() - asset.dividendYield()) / asset.volatility().variance(1) - 0.5;
    }

    /** The prices of Reiner and Rubinstein (1991), for a barrier that has not been touched. */
    double barrier(BarrierOption option) {
        boolean down = option.kind().side() > 0;
        double low = down ? option.barrier() : 0;
        double high = down ? Double.POSITIVE_INFINITY : option.barrier();
        ToDoubleFunction<Black> safe = black -> payoffBetween(option, black, low, high);
        double reflected = image(option.barrier(), safe);
        if (option.kind().knocksIn()) {
            Right away = down ? Right.CALL : Right.PUT;
            double untouched = end.probability(away, option.barrier())
                    - image(option.barrier(), black -> black.probability(away, option.barrier()));
            double beyond = down
                    ? payoffBetween(option, end, 0, low)
                    : payoffBetween(option, end, high, Double.POSITIVE_INFINITY);
            return market.discount(years) * (beyond + reflected + option.rebate() * untouched);
        }
        return market.discount(years) * (safe.applyAsDouble(end) - reflected)
                + (option.rebate() == 0 ? 0 : option.rebate() * touch(option));
    }

    /** The mean of the payoff where the price ends between two levels. */
    private static double payoffBetween(BarrierOption option, Black black, double low, double high) {
        double from = option.right() == Right.CALL ? Math.max(low, option.strike()) : low;
        double to = option.right() == Right.CALL ? high : Math.min(high, option.strike());
        if (from >= to) {
            return 0;
        }
        // Subtracting the two smaller tails keeps the digits.
        Right tail = from > black.forward() ? Right.CALL : Right.PUT;
        double probability = tail.sign() * (black.probability(tail, from) - black.probability(tail, to));
        double mean = tail.sign() * (black.partialMean(tail, from) - black.partialMean(tail, to));
        return option.digital().isPresent()
                ? option.digital().getAsDouble() * probability
                : option.right().sign() * (mean - option.strike() * probability);
    }

    /** What the paths that touch the barrier, and end on its safe side, add to a mean. */
    private double image(double barrier, ToDoubleFunction<Black> mean) {
        double ratio = barrier / asset.spot();
        return Math.pow(ratio, 2 * driftOverVariance)
                * mean.applyAsDouble(new Black(end.forward() * ratio * ratio, end.deviation()));
    }

    /** The value of 1 paid at the touch. */
    private double touch(BarrierOption option) {
        double root = Math.sqrt(driftOverVariance * driftOverVariance
                + 2 * market.rate() / asset.volatility().variance(1));
        double distance = Math.log(option.barrier() / asset.spot());
        return DoubleStream.of(root, -root)
                .map(each -> Math.exp((driftOverVariance + each) * distance
                        + StandardNormal.logCdf(
                                option.kind().side() * (distance / end.deviation() + each * end.deviation()))))
                .sum();
    }

    /** The prices of Goldman, Sosin and Gatto (1979), and of Conze and Viswanathan (1991). */
    double lookback(LookbackOption option) {
        double side = option.side();
        double spot = asset.spot();
        double strike = option.strike().orElse(spot);
        double level = side * Math.max(side * strike, side * spot);
        double excess = level == 0 ? 0 : end.price(side > 0 ? Right.CALL : Right.PUT, level) + overshoot(side, level);
        return market.discount(years)
                * (excess + side * (level - (option.strike().isPresent() ? strike : end.forward())));
    }

    /** What the extreme adds to the mean excess of the final price over a level. */
    private double overshoot(double side, double level) {
        double power = 2 * driftOverVariance + 1;
        double deviation = end.deviation();
        double score = end.score(level) + deviation;
        if (Math.abs(power) < 1e-7) {
            return asset.spot() * deviation * StandardNormal.stopLoss(-side * score);
        }
        double mirrored = Math.exp(
                power * Math.log(level / asset.spot()) + StandardNormal.logCdf(side * (score - power * deviation)));
        return side * (end.forward() * StandardNormal.cdf(side * score) - asset.spot() * mirrored) / power;
    }
}
