package org.azar.finance.greek;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.azar.finance.market.Asset;
import org.azar.finance.market.Market;
import org.azar.finance.market.Volatility;
import org.azar.finance.path.Timeline;
import org.azar.finance.payoff.Product;

/**
 * Chooses how each Greek of a product is found. A difference over a tiny step is the derivative itself, to six digits or more:
 * that of the payoff if the path keeps its shocks, and that of the likelihood if it keeps its prices. Where neither has a finite
 * variance, the step is a tenth of the scale on which the price bends, and the difference is of fourth order.
 */
public final class Stencils {
    private static final double TINY = 1e-3;
    private static final double FINITE = 0.1;

    /** The spread of the log price by which steps are scaled where there is none. */
    private static final double NOMINAL_SPREAD = 0.01;

    private final BumpedMarket base;
    private final Market market;
    private final Timeline timeline;
    private final Product.Regularity regularity;
    private final boolean certain;
    private final double room;

    /**
     * Prepares the stencils around a base market.
     *
     * @param certain whether the payoff is the same on every path
     * @param room how far the spot may move before it meets a barrier
     */
    public Stencils(BumpedMarket base, Product.Regularity regularity, boolean certain, double room) {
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
            return new Stencil(name, Stencil.Technique.PATHWISE, List.of());
        }
        if (regularity == Product.Regularity.KINKED && hasLikelihood()) {
            double step = TINY * scale;
            List<Stencil.Term> terms = new ArrayList<>();
            for (double carried : new double[] {-step, step}) {
                for (double absorbed : new double[] {-step, step}) {
                    terms.add(new Stencil.Term(
                            atSpot(asset, carried + absorbed).anchoredAt(atSpot(asset, carried)),
                            1 / (4 * carried * absorbed)));
                }
            }
            return new Stencil(name, Stencil.Technique.MIXED, terms);
        }
        Stencil.Technique technique = technique(regularity == Product.Regularity.SMOOTH);
        boolean finite = technique == Stencil.Technique.COMMON_NUMBERS;
        double step = (finite ? FINITE : TINY) * scale;
        return stencil(
                name,
                technique,
                step,
                move -> atSpot(asset, move),
                (finite ? 12 : 1) * step * step,
                finite ? new int[] {-1, 16, -30, 16, -1} : new int[] {1, -2, 1});
    }

    /** Per unit of today's volatility. */
    public Stencil vega(String name, int asset) {
        double today = market.assets().get(asset).volatility().today();
        if (today == 0) {
            return new Stencil(name, Stencil.Technique.PATHWISE, List.of());
        }
        return first(
                name,
                today / 2,
                !isHeston(),
                move -> changed(asset, each -> each.with(each.volatility().startingAt(today + move))));
    }

    public Stencil rho(String name) {
        double scale = IntStream.range(0, market.assets().size())
                .mapToDouble(asset -> spread(asset, timeline.maturity()))
                .min()
                .orElseThrow();
        return first(
                name,
                Math.min(1, scale / timeline.maturity()),
                true,
                move -> BumpedMarket.of(market.withRate(market.rate() + move), timeline));
    }

    /** Per year that passes, with the dates of the contract fixed. */
    public Stencil theta(String name) {
        return timeline.maturity() == 0
                ? new Stencil(name, Stencil.Technique.PATHWISE, List.of())
                : first(
                        name,
                        timeline.untilFirstDate() / 2,
                        !isHeston(),
                        move -> BumpedMarket.of(market, timeline.aged(move)));
    }

    /** The scheme for Heston's variance jumps between two distributions, so paths are continuous only in what leaves the variance alone. */
    private Stencil first(String name, double scale, boolean continuousPaths, DoubleFunction<BumpedMarket> moved) {
        Stencil.Technique technique = technique(certain
                || (continuousPaths
                        && regularity != Product.Regularity.JUMPING
                        && regularity != Product.Regularity.UNKNOWN));
        boolean finite = technique == Stencil.Technique.COMMON_NUMBERS;
        double step = (finite ? FINITE : TINY / 10) * scale;
        return stencil(
                name,
                technique,
                step,
                moved,
                (finite ? 12 : 2) * step,
                finite ? new int[] {1, -8, 0, 8, -1} : new int[] {-1, 0, 1});
    }

    private Stencil.Technique technique(boolean pathwise) {
        return pathwise
                ? Stencil.Technique.PATHWISE
                : regularity == Product.Regularity.JUMPING && hasLikelihood()
                        ? Stencil.Technique.LIKELIHOOD_RATIO
                        : Stencil.Technique.COMMON_NUMBERS;
    }

    private Stencil stencil(
            String name,
            Stencil.Technique technique,
            double step,
            DoubleFunction<BumpedMarket> moved,
            double divisor,
            int[] weights) {
        List<Stencil.Term> terms = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
            int offset = i - weights.length / 2;
            BumpedMarket bumped = offset == 0 ? base : moved.apply(offset * step);
            if (weights[i] != 0) {
                terms.add(new Stencil.Term(
                        offset != 0 && technique == Stencil.Technique.LIKELIHOOD_RATIO
                                ? bumped.anchoredAt(base)
                                : bumped,
                        weights[i] / divisor));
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
        double years =
                hasLikelihood() && (regularity == Product.Regularity.JUMPING || regularity == Product.Regularity.KINKED)
                        ? timeline.length(0)
                        : timeline.maturity();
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
