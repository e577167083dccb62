package org.azar.finance.portfolio;

import static org.azar.rng.numeric.LinearAlgebra.dot;
import static org.azar.rng.numeric.LinearAlgebra.symmetric;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.api.distribution.Domain;

/** The volatilities and correlations of some assets' log returns, from prices at equal intervals. */
public final class PriceHistory {
    private final double[] last;
    private final double[][] surprises;
    private final double periodsPerYear;

    private PriceHistory(double[] last, double[][] surprises, double periodsPerYear) {
        this.last = last;
        this.surprises = surprises;
        this.periodsPerYear = periodsPerYear;
    }

    /**
     * Reads a series for each asset, oldest first.
     *
     * @param periodsPerYear 252 for trading days
     * @throws IllegalArgumentException unless the series are of one length, from 3, and every price is above 0
     */
    public static PriceHistory of(List<double[]> prices, double periodsPerYear) {
        if (prices.stream().anyMatch(series -> series.length < 3 || series.length != prices.get(0).length)) {
            throw new IllegalArgumentException("every asset needs the same number of prices, and at least 3");
        }
        prices.stream().flatMapToDouble(DoubleStream::of).forEach(price -> Domain.POSITIVE.check("a price", price));
        return new PriceHistory(
                prices.stream().mapToDouble(series -> series[series.length - 1]).toArray(),
                prices.stream().map(PriceHistory::centredReturns).toArray(double[][]::new),
                Domain.POSITIVE.check("periods_per_year", periodsPerYear));
    }

    private static double[] centredReturns(double[] series) {
        double mean = Math.log(series[series.length - 1] / series[0]) / (series.length - 1);
        return IntStream.range(1, series.length)
                .mapToDouble(i -> Math.log(series[i] / series[i - 1]) - mean)
                .toArray();
    }

    /** The latest price of the asset at this place. */
    public double lastPrice(int asset) {
        return last[asset];
    }

    /** Per root year. */
    public double volatility(int asset) {
        return Math.sqrt(covariance(asset, asset) * periodsPerYear);
    }

    /** An asset whose price never moved is correlated with none. */
    public double[][] correlation() {
        double[] spreads = IntStream.range(0, last.length)
                .mapToDouble(i -> Math.sqrt(covariance(i, i)))
                .toArray();
        return symmetric(
                last.length,
                (i, j) -> i == j ? 1 : spreads[i] * spreads[j] == 0 ? 0 : covariance(i, j) / spreads[i] / spreads[j]);
    }

    private double covariance(int i, int j) {
        return dot(surprises[i], surprises[j]) / (surprises[i].length - 1);
    }
}
