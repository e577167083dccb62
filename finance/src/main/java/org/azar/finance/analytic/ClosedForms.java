package org.azar.finance.analytic;

import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.finance.market.Asset;
import org.azar.finance.market.Market;
import org.azar.finance.market.Volatility;
import org.azar.finance.option.AsianOption;
import org.azar.finance.option.BarrierOption;
import org.azar.finance.option.Contract;
import org.azar.finance.option.DigitalOption;
import org.azar.finance.option.EuropeanOption;
import org.azar.finance.option.LookbackOption;
import org.azar.finance.option.Monitoring;
import org.azar.finance.option.Right;

/** Finds the closed form of a contract's price in a market. */
public final class ClosedForms {
    private ClosedForms() {}

    /** Empty if there is none, or if doubles cannot hold its terms. */
    public static OptionalDouble of(Contract contract, Market market) {
        double price = market.asset().paysCash(contract.maturity()) ? Double.NaN : price(contract, market);
        return Double.isFinite(price) ? OptionalDouble.of(price) : OptionalDouble.empty();
    }

    private static double price(Contract contract, Market market) {
        double years = contract.maturity();
        double discount = market.discount(years);
        Black end = Black.of(market.asset(), market.rate(), years);
        HestonPrices heston = market.asset().volatility() instanceof Volatility.Heston model
                ? new HestonPrices(model, end.forward(), years)
                : null;
        if (contract instanceof EuropeanOption option) {
            ToDoubleBiFunction<Right, Double> price = heston == null ? end::price : heston::price;
            return discount * price.applyAsDouble(option.right(), option.strike());
        }
        if (contract instanceof DigitalOption option) {
            ToDoubleBiFunction<Right, Double> probability = heston == null ? end::probability : heston::probability;
            return discount * option.cash() * probability.applyAsDouble(option.right(), option.strike());
        }
        if (contract instanceof BarrierOption option
                && option.isTouchedAt(market.asset().spot())) {
            return option.kind().knocksIn() ? price(option.unbarred(), market) : option.rebate();
        }
        if (heston != null) {
            return Double.NaN;
        }
        if (contract instanceof AsianOption option && option.average() == AsianOption.Average.GEOMETRIC) {
            return discount * geometricAverage(market, fixingTimes(option)).price(option.right(), option.strike());
        }
        if (end.deviation() > 0
                && contract instanceof BarrierOption option
                && option.monitoring() instanceof Monitoring.Continuous) {
            return new ReflectionFormulas(market, years).barrier(option);
        }
        if (end.deviation() > 0
                && contract instanceof LookbackOption option
                && option.monitoring() instanceof Monitoring.Continuous) {
            return new ReflectionFormulas(market, years).lookback(option);
        }
        return Double.NaN;
    }

    /** The times of an Asian option's fixings, in order. */
    public static double[] fixingTimes(AsianOption option) {
        return IntStream.rangeClosed(option.includeStart() ? 0 : 1, option.fixings())
                .mapToDouble(i -> i == option.fixings()
                        ? option.maturity()
                        : option.start() + (option.maturity() - option.start()) * i / option.fixings())
                .toArray();
    }

    /** The distribution of the geometric average of a lognormal price at these times, which are in order (Kemna and Vorst, 1990). */
    public static Black geometricAverage(Market market, double[] times) {
        Asset asset = market.asset();
        double count = times.length;
        double span = 0;
        for (int i = 0; i < times.length; i++) {
            span += times[i] * (2 * (count - i) - 1) / (count * count);
        }
        double variance = asset.volatility().variance(span);
        double drift =
                market.rate() - asset.dividendYield() - asset.volatility().variance(1) / 2;
        double forward = asset.spot() * Math.exp(drift * DoubleStream.of(times).sum() / count + variance / 2);
        return new Black(forward, Math.sqrt(variance));
    }
}
