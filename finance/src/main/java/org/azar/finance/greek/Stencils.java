package org.azar.finance.greek;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.azar.finance.greek.Stencil.Technique;
import org.azar.finance.market.Asset;
import org.azar.finance.market.Market;
import org.azar.finance.market.Volatility;
import org.azar.finance.path.Timeline;
import org.azar.finance.payoff.Product.Regularity;

/**
 * Chooses how each Greek of a product is found. A difference over a tiny step is the derivative itself, to six digits or more:
 * that of the payoff if the path keeps its shocks, and that of the likelihood if it keeps its prices. Where neither has a finite
 * variance, the step is a tenth of the scale on which the price bends, and the difference is of fourth order.
 */
public final class Stencils {
    private static final double TINY = 1e-3;
    private static final double FINITE = 0.1;
    private static final int[][] THREE_POINT = {{-1, 0, 1}, {1, -2, 1}};
    private static final int[][] FIVE_POINT = {{1, -8, 0, 8, -1}, {-1, 16, -30, 16, -1}};

    /** The spread of the log price by which steps are scaled where there is none. */
    private static final double NOMINAL_SPREAD = 0.01;

    private final BumpedMarket base;
    private final Market market;
    private final Timeline timeline;
    private final Regularity regularity;
    private final boolean certain;
    private final double room;

    /**
     * Prepares the stencils around a base market.
     *
     * @param certain whether the payoff is the same on every path
     * @param room how far the spot may move before it meets a barrier
     */
    public Stencils(BumpedMarket base, Regularity regularity, boolean certain, double room) {
        this.base = base;
        market = base.market();
        timeline = base.timeline();
        this.regularity = regularity;
        this.certain = certain;
        this.room = room;
    }

    public Stencil delta(String name, int asset) {
        return first(name, spotScale(asset), true, move -> atSpot(asset, move));
    }

    public Stencil gamma(String name, int asset) {
        double scale = spotScale(asset);
        if (certain) {
            return new Stencil(name, Technique.PATHWISE, List.of());
        }
        if (regularity == Regularity.KINKED && hasLikelihood()) {
            double step = TINY * scale;
            List<Stencil.Term> terms = new ArrayList<>();
            for (double carried : new double[] {-step, step}) {
                for (double absorbed : new double[] {-step, step}) {
                    terms.add(new Stencil.Term(
                            atSpot(asset, carried + absorbed).anchoredAt(atSpot(asset, carried)),
                            1 / (4 * carried * absorbed)));
                }
            }
            return new Stencil(name, Technique.MIXED, terms);
        }
        return stencil(name, 2, technique(regularity == Regularity.SMOOTH), scale, move -> atSpot(asset, move));
    }

    /** Per unit of today's volatility. */
    public Stencil vega(String name, int asset) {
        double today = market.assets().get(asset).volatility().today();
        if (today == 0) {
            return new Stencil(name, Technique.PATHWISE, List.of());
        }
        DoubleFunction<BumpedMarket> moved =
                move -> changed(asset, each -> each.with(each.volatility().startingAt(today + move)));
        return first(name, today / 2, !isHeston(), moved);
    }

    public Stencil rho(String name) {
        double scale = IntStream.range(0, market.assets().size())
                .mapToDouble(asset -> spread(asset, timeline.maturity()))
                .min()
                .orElseThrow();
        DoubleFunction<BumpedMarket> moved = move -> BumpedMarket.of(market.withRate(market.rate() + move), timeline);
        return first(name, Math.min(1, scale / timeline.maturity()), true, moved);
    }

    /** Per year that passes, with the dates of the contract fixed. */
    public Stencil theta(String name) {
        if (timeline.maturity() == 0) {
            return new Stencil(name, Technique.PATHWISE, List.of());
        }
        return first(
                name, timeline.untilFirstDate() / 2, !isHeston(), move -> BumpedMarket.of(market, timeline.aged(move)));
    }

    /** The scheme for Heston's variance jumps between two distributions, so paths are continuous only in what leaves the variance alone. */
    private Stencil first(String name, double scale, boolean continuousPaths, DoubleFunction<BumpedMarket> moved) {
        boolean continuous = continuousPaths && regularity != Regularity.JUMPING && regularity != Regularity.UNKNOWN;
        return stencil(name, 1, technique(certain || continuous), scale, moved);
    }

    private Technique technique(boolean pathwise) {
        boolean weighted = regularity == Regularity.JUMPING && hasLikelihood();
        return pathwise ? Technique.PATHWISE : weighted ? Technique.LIKELIHOOD_RATIO : Technique.COMMON_NUMBERS;
    }

    /** The central difference for the first or second derivative. */
    private Stencil stencil(
            String name, int order, Technique technique, double scale, DoubleFunction<BumpedMarket> moved) {
        boolean finite = technique == Technique.COMMON_NUMBERS;
        double step = (finite ? FINITE : order == 1 ? TINY / 10 : TINY) * scale;
        double divisor = order == 1 ? (finite ? 12 : 2) * step : (finite ? 12 : 1) * step * step;
        int[] weights = (finite ? FIVE_POINT : THREE_POINT)[order - 1];
        List<Stencil.Term> terms = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
            int offset = i - weights.length / 2;
            BumpedMarket bumped = offset == 0 ? base : moved.apply(offset * step);
            boolean anchored = offset != 0 && technique == Technique.LIKELIHOOD_RATIO;
            if (weights[i] != 0) {
                terms.add(new Stencil.Term(anchored ? bumped.anchoredAt(base) : bumped, weights[i] / divisor));
            }
        }
        return new Stencil(name, technique, terms);
    }

    private boolean isHeston() {
        return market.asset().volatility() instanceof Volatility.Heston;
    }

    private boolean hasLikelihood() {
        return market.assets().size() == 1 && !isHeston();
    }

    private double spread(int asset, double years) {
        double spread =
                Math.sqrt(Math.max(0, market.assets().get(asset).volatility().variance(years)));
        return spread > 0 ? Math.min(spread, 1) : NOMINAL_SPREAD;
    }

    private double spotScale(int asset) {
        boolean abrupt = regularity == Regularity.JUMPING || regularity == Regularity.KINKED;
        double years = hasLikelihood() && abrupt ? timeline.length(0) : timeline.maturity();
        return Math.min(market.assets().get(asset).spot() * spread(asset, years), 4 * room);
    }

    private BumpedMarket atSpot(int asset, double move) {
        return changed(asset, each -> each.withSpot(each.spot() + move));
    }

    private BumpedMarket changed(int asset, UnaryOperator<Asset> change) {
        String name = market.assets().get(asset).name();
        return BumpedMarket.of(
                market.withAssets(each -> each.name().equals(name) ? change.apply(each) : each), timeline);
    }
}
