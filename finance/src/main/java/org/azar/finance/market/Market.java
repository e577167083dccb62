package org.azar.finance.market;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Wording;
import org.azar.api.result.Warning;
import org.azar.rng.dependence.MultivariateNormal;

/** A risk-free rate, some assets, and the correlations of their returns. A market is immutable. */
public final class Market {
    /** The most assets. */
    public static final int MOST_ASSETS = 1000;

    private final double rate;
    private final List<Asset> assets;
    private final double[][] correlation;
    private final MultivariateNormal returns;

    private Market(double rate, List<Asset> assets, double[][] correlation, MultivariateNormal returns) {
        this.rate = Domain.REAL.check("rate", rate);
        this.assets = List.copyOf(assets);
        this.correlation = correlation;
        this.returns = returns;
        if (assets.size() != correlation.length) {
            throw new IllegalArgumentException("the correlation matrix has " + correlation.length
                    + " rows, but there are " + assets.size() + " assets");
        }
        Set<String> names = new HashSet<>();
        for (Asset asset : assets) {
            if (!names.add(asset.name())) {
                throw new IllegalArgumentException("two assets are named " + Wording.quote(asset.name()));
            }
            if (assets.size() > 1 && asset.volatility() instanceof Volatility.Heston) {
                throw new IllegalArgumentException("Heston's model is for a market of one asset");
            }
        }
    }

    /** One asset, named {@code s}, that pays nothing. */
    public static Market blackScholes(double spot, double rate, double volatility) {
        return of(rate, Asset.of("s", spot, volatility));
    }

    /** One asset, and a rate per year that compounds continuously. */
    public static Market of(double rate, Asset asset) {
        return of(rate, List.of(asset), 0);
    }

    /** Assets of which every pair has the same correlation. */
    public static Market of(double rate, List<Asset> assets, double correlation) {
        return of(rate, assets, MultivariateNormal.equicorrelation(checkSize(assets), correlation));
    }

    /** The matrix may be singular. Throws {@link IllegalArgumentException} if no returns can have these correlations. */
    public static Market of(double rate, List<Asset> assets, double[][] correlation) {
        checkSize(assets);
        return new Market(rate, assets, copy(correlation), MultivariateNormal.standard(correlation));
    }

    private static int checkSize(List<Asset> assets) {
        return (int) new Domain(1, MOST_ASSETS, true, "from 1 to " + Wording.count(MOST_ASSETS))
                .check("the number of assets", assets.size());
    }

    private static double[][] copy(double[][] matrix) {
        return Stream.of(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    /** The riskless rate per year, which compounds continuously. */
    public double rate() {
        return rate;
    }

    /** The assets, in the order of the correlations. */
    public List<Asset> assets() {
        return assets;
    }

    /** The first asset, which is the only one of most markets. */
    public Asset asset() {
        return assets.get(0);
    }

    /** The correlations of the assets' shocks. */
    public double[][] correlation() {
        return copy(correlation);
    }

    /** For each independent factor, the largest first, its loading on every asset's standardised return. */
    public double[][] loadings() {
        return returns.loadings();
    }

    /** Today's value of 1 that is paid in so many years. */
    public double discount(double years) {
        return Math.exp(-rate * years);
    }

    /** This market at another riskless rate. */
    public Market withRate(double value) {
        return new Market(value, assets, correlation, returns);
    }

    /** This market with each asset changed, and the same correlations. */
    public Market withAssets(UnaryOperator<Asset> change) {
        return new Market(rate, assets.stream().map(change).toList(), correlation, returns);
    }

    /** Warnings of figures that look like percentages typed without their sign. */
    public List<Warning> warnings() {
        List<Warning> doubts = new ArrayList<>();
        doubt("a rate", rate, 1, doubts);
        for (Asset asset : assets) {
            doubt("a volatility", asset.volatility().today(), 3, doubts);
            doubt("a dividend yield", asset.dividendYield(), 1, doubts);
        }
        return doubts.stream().distinct().limit(3).toList();
    }

    private static void doubt(String what, double value, double suspect, List<Warning> doubts) {
        if (Math.abs(value) >= suspect) {
            String message = "%s of %s is %s%%. If you mean %2$s%%, write %2$s%% or %s."
                    .formatted(what, Wording.number(value), Wording.number(100 * value), Wording.number(value / 100));
            doubts.add(new Warning("suspicious-input", message));
        }
    }
}
