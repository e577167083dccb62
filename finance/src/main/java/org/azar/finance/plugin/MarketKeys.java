package org.azar.finance.plugin;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Key;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Source;
import org.azar.finance.market.Asset;
import org.azar.finance.market.Dividend;
import org.azar.finance.market.Market;
import org.azar.finance.market.Volatility;
import org.jspecify.annotations.Nullable;

/** The section {@code market}: one asset's keys, or a list of assets. */
record MarketKeys(
        @Key("The risk-free rate, compounded continuously: 0.05 or 5%.")
        Source rate,

        @Key("Today's price of the one asset, which formulas call s.") @Nullable
        Source spot,

        @Key(VOLATILITY) @Nullable Source volatility,

        @Key("Heston's stochastic variance, in place of volatility.") @Nullable
        HestonKeys heston,

        @Key(YIELD) @Nullable Source dividendYield,
        @Key(value = DIVIDENDS, byDefault = "[]") List<DividendKeys> dividends,

        @Key(value = "Several assets, in place of spot and the keys after it.", byDefault = "[]")
        List<AssetKeys> assets,

        @Key(value = "That of the assets' returns: one number for every pair, or a matrix.", byDefault = "0")
        Source correlation) {
    static final String VOLATILITY = "The volatility per root year: 0.2 or 20%.";
    static final String YIELD = "The continuous yield; 0 if left out.";
    static final String DIVIDENDS = "Cash dividends.";
    private static final KeyPath PATH = KeyPath.of("market");

    record AssetKeys(
            @Key("What formulas and results call it.") String name,
            @Key("Today's price.") Source spot,
            @Key(VOLATILITY) Source volatility,
            @Key(YIELD) @Nullable Source dividendYield,
            @Key(value = DIVIDENDS, byDefault = "[]") List<DividendKeys> dividends) {
        Supplier<Asset> read(Numbers numbers) {
            double price = numbers.of(spot, Domain.POSITIVE);
            return asset(name, price, constant(volatility, numbers), dividendYield, dividends, numbers);
        }
    }

    record DividendKeys(
            @Key("In years from today.") Source time,
            @Key("The drop in the price.") Source amount) {
        Supplier<Dividend> read(Numbers numbers) {
            double when = numbers.of(time, Domain.POSITIVE);
            double drop = numbers.of(amount, Domain.NON_NEGATIVE);
            return () -> new Dividend(when, drop);
        }
    }

    record HestonKeys(
            @Key("Today's variance, which is the square of a volatility.")
            Source v0,

            @Key("The speed at which the variance reverts.") Source kappa,
            @Key("The variance to which it reverts.") Source theta,
            @Key("The volatility of the variance.") Source xi,

            @Key("The correlation of the variance with the price.")
            Source rho) {

        Supplier<Volatility> read(Numbers numbers) {
            double[] sizes = Stream.of(v0, kappa, theta, xi)
                    .mapToDouble(source -> numbers.of(source, Domain.NON_NEGATIVE))
                    .toArray();
            double link = numbers.of(rho, new Domain(-1, 1, false, "between -1 and 1"));
            return () -> new Volatility.Heston(sizes[0], sizes[1], sizes[2], sizes[3], link);
        }
    }

    Optional<Market> read(Numbers numbers) {
        int earlier = numbers.faults().count();
        double riskFree = numbers.of(rate, Domain.REAL);
        if (assets.isEmpty()) {
            if ((heston == null) == (volatility == null)) {
                numbers.faults().add(PATH, "give either volatility or heston");
            }
            double price = numbers.required(spot, Domain.POSITIVE, PATH.key("spot"));
            Supplier<Volatility> model = heston == null ? constant(volatility, numbers) : heston.read(numbers);
            Supplier<Asset> asset = asset("s", price, model, dividendYield, dividends, numbers);
            return numbers.build(PATH, earlier, () -> Market.of(riskFree, asset.get()));
        }
        if (Stream.of(spot, volatility, heston, dividendYield).anyMatch(Objects::nonNull) || !dividends.isEmpty()) {
            String message = "with assets, each one has its own spot, volatility and dividends, and there is no heston";
            numbers.faults().add(PATH, message);
        }
        List<Supplier<Asset>> each =
                assets.stream().map(keys -> keys.read(numbers)).toList();
        Optional<double[][]> matrix =
                numbers.faults().attempt(() -> numbers.scope().correlations(correlation, assets.size()));
        return matrix.flatMap(known -> numbers.build(PATH, earlier, () -> Market.of(riskFree, built(each), known)));
    }

    private static Supplier<Volatility> constant(@Nullable Source volatility, Numbers numbers) {
        double value = numbers.of(volatility, Domain.NON_NEGATIVE, 0);
        return () -> new Volatility.Constant(value);
    }

    /** Reads the keys now, and builds the asset only if they prove sound. */
    private static Supplier<Asset> asset(
            String name,
            double spot,
            Supplier<Volatility> volatility,
            @Nullable Source dividendYield,
            List<DividendKeys> dividends,
            Numbers numbers) {
        double payout = numbers.of(dividendYield, Domain.REAL, 0);
        List<Supplier<Dividend>> cash =
                dividends.stream().map(keys -> keys.read(numbers)).toList();
        return () -> new Asset(name, spot, volatility.get(), payout, built(cash));
    }

    private static <T> List<T> built(List<Supplier<T>> parts) {
        return parts.stream().map(Supplier::get).toList();
    }
}
