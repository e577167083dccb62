package org.azar.finance.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.azar.api.model.Draws;
import org.azar.finance.greek.BumpedMarket;
import org.azar.finance.greek.Stencil;
import org.azar.finance.greek.Stencils;
import org.azar.finance.market.Market;
import org.azar.finance.market.Volatility;
import org.azar.finance.option.BarrierOption;
import org.azar.finance.option.Contract;
import org.azar.finance.option.LookbackOption;
import org.azar.finance.option.Monitoring;
import org.azar.finance.path.PricePaths;
import org.azar.finance.path.Rotation;
import org.azar.finance.path.Shocks;
import org.azar.finance.path.Timeline;
import org.azar.finance.payoff.Custom;
import org.azar.finance.payoff.Payoff;
import org.azar.finance.payoff.Product;
import org.azar.finance.payoff.Products;

/** A contract in a market, on a timeline, with the Greeks that are wanted. */
record Valuation(Contract contract, Product product, Market market, Timeline timeline, List<Greek> greeks) {
    static final String PRICE = Custom.PRICE;

    private static final int STEPS_OF_A_PATH = 128;
    private static final int FEWEST_HESTON_STEPS = 64;
    private static final double HESTON_STEPS_A_YEAR = 12;

    /** Throws {@link IllegalArgumentException} if the parts do not fit together. */
    static Valuation of(Contract contract, Market market, List<Greek> greeks, OptionalInt steps) {
        Product product = Products.of(contract, market);
        int usual = product instanceof Custom custom && custom.readsPath() ? STEPS_OF_A_PATH : 1;
        if (market.asset().volatility() instanceof Volatility.Heston model) {
            // A bridge holds the variance level over a step, which biases extremes far more than the scheme biases the
            // price.
            boolean bridged =
                    (contract instanceof BarrierOption barrier && barrier.monitoring() instanceof Monitoring.Continuous)
                            || (contract instanceof LookbackOption lookback
                                    && lookback.monitoring() instanceof Monitoring.Continuous)
                            || usual > 1;
            double perYear = Math.max(HESTON_STEPS_A_YEAR, 8 * model.kappa());
            usual = (int)
                    Math.min(4096, (bridged ? 4 : 1) * Math.max(FEWEST_HESTON_STEPS, contract.maturity() * perYear));
        }
        Timeline timeline = Timeline.of(market, product.dates(), usual == 1 ? 1 : steps.orElse(usual));
        return new Valuation(contract, product, market, timeline, greeks);
    }

    Valuation with(Product other) {
        return new Valuation(contract, other, market, timeline, greeks);
    }

    Valuation withoutGreeks() {
        return new Valuation(contract, product, market, timeline, List.of());
    }

    Payoff payoff() {
        return product.payoff(market, timeline);
    }

    /** Whether every path pays the same. */
    boolean isCertain() {
        return product.isSettled()
                || market.assets().stream().allMatch(asset -> asset.volatility().variance(timeline.maturity()) <= 0);
    }

    /** Whether its steps leave a bias. */
    boolean hasGridBias() {
        return !isCertain()
                && (market.asset().volatility() instanceof Volatility.Heston
                        || (product instanceof Custom custom && custom.readsPath()));
    }

    /** The rotation that puts a direction first, and the paths' principal components after it. */
    Rotation rotationFrom(double[] first) {
        return Rotation.ontoComponents(first, timeline, PricePaths.factors(market));
    }

    /** The product's trend, with a place for every shock that the payoff takes. */
    double[] trend() {
        Payoff payoff = payoff();
        double[] trend = product.trend(market, timeline);
        Shocks shocks =
                Shocks.takenBy(draws -> payoff.value(draws, new double[Draws.CAPACITY], new double[Draws.CAPACITY]));
        return Arrays.copyOf(trend, shocks.dimension());
    }

    /** The price, and then each Greek. */
    List<Stencil> stencils() {
        var base = BumpedMarket.of(market, timeline);
        double spot = market.asset().spot();
        double room = contract instanceof BarrierOption option && !option.isTouchedAt(spot)
                ? Math.abs(spot - option.barrier())
                : Double.POSITIVE_INFINITY;
        var stencils = new Stencils(base, product.regularity(), isCertain(), room);
        List<Stencil> all = new ArrayList<>(List.of(Stencil.price(PRICE, base)));
        int assets = market.assets().size();
        for (Greek greek : greeks) {
            boolean perAsset = greek != Greek.RHO && greek != Greek.THETA && assets > 1;
            for (int asset = 0; asset < (perAsset ? assets : 1); asset++) {
                String name = perAsset ? greek.output(market.assets().get(asset).name()) : greek.output();
                all.add(
                        switch (greek) {
                            case DELTA -> stencils.delta(name, asset);
                            case GAMMA -> stencils.gamma(name, asset);
                            case VEGA -> stencils.vega(name, asset);
                            case RHO -> stencils.rho(name);
                            case THETA -> stencils.theta(name);
                        });
            }
        }
        return all;
    }
}
