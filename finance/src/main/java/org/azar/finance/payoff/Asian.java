package org.azar.finance.payoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.azar.api.model.Draws;
import org.azar.finance.analytic.Black;
import org.azar.finance.analytic.ClosedForms;
import org.azar.finance.market.Asset;
import org.azar.finance.market.Market;
import org.azar.finance.option.AsianOption;
import org.azar.finance.option.Right;
import org.azar.finance.path.PricePaths;
import org.azar.finance.path.Timeline;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;

/** An option on an average. The control of an arithmetic one is the option on the geometric average. */
record Asian(AsianOption option, boolean controlled) implements Product {
    @Override
    public Product withoutControl() {
        return new Asian(option, false);
    }

    private boolean isArithmetic() {
        return option.average() == AsianOption.Average.ARITHMETIC;
    }

    /** 1 if today's price is a fixing, and 0 if not. */
    private int today() {
        return option.includeStart() && option.start() == 0 ? 1 : 0;
    }

    private double share() {
        return 1.0 / (option.fixings() + (option.includeStart() ? 1 : 0));
    }

    @Override
    public double[] dates() {
        return DoubleStream.of(ClosedForms.fixingTimes(option)).skip(today()).toArray();
    }

    @Override
    public Regularity regularity() {
        return Regularity.CONTINUOUS;
    }

    @Override
    public boolean hasCloseControl() {
        return isArithmetic();
    }

    @Override
    public double[] trend(Market market, Timeline timeline) {
        return Product.gradient(market, timeline, (step, asset) -> {
            Black price = Black.of(market.asset(), market.rate(), timeline.end((int) step));
            return !timeline.isWatched((int) step) ? 0 : isArithmetic() ? 1 : 1 / price.forward();
        });
    }

    @Override
    public boolean isSettled() {
        return option.right() == Right.PUT && option.strike() == 0;
    }

    @Override
    public Payoff payoff(Market market, Timeline timeline) {
        return !controlled && isArithmetic() && PricePaths.isLognormal(market, timeline)
                ? bare(market, timeline)
                : whole(market, timeline);
    }

    /** With no control, nothing needs the logs of the prices. */
    private Payoff bare(Market market, Timeline timeline) {
        var paths = new PricePaths(market, timeline);
        double spot = market.asset().spot();
        double discount = market.discount(timeline.maturity());
        double[] prices = new double[Draws.CAPACITY];
        return (draws, value, control) -> {
            int size = draws.size();
            Arrays.fill(value, today() * spot);
            Arrays.fill(prices, spot);
            for (int step = 0; step < timeline.steps(); step++) {
                paths.grow(step, draws, prices);
                if (timeline.isWatched(step)) {
                    Columns.add(value, prices, value, size);
                }
            }
            Columns.affine(value, share(), 0, value, size);
            Vanilla.hinge(option.right(), option.strike(), discount, value, size);
        };
    }

    private Payoff whole(Market market, Timeline timeline) {
        var paths = new PricePaths(market, timeline);
        double spot = market.asset().spot();
        double[] times = DoubleStream.concat(
                        DoubleStream.of(new double[today()]), timeline.watched().mapToDouble(timeline::end))
                .toArray();
        Black geometric = ClosedForms.geometricAverage(PricePaths.shadowOf(market, timeline), times);
        var vanilla = new Vanilla(option.right(), option.strike(), option.maturity(), OptionalDouble.empty());
        double discount = market.discount(timeline.maturity());
        boolean arithmetic = isArithmetic();
        double[] prices = new double[Draws.CAPACITY];
        return (draws, value, control) -> {
            int size = draws.size();
            Arrays.fill(value, today() * (arithmetic ? spot : Math.log(spot)));
            Arrays.fill(control, today() * Math.log(spot));
            paths.begin();
            Arrays.fill(prices, spot);
            while (paths.advance(draws)) {
                if (arithmetic) {
                    paths.follow(prices, size);
                }
                if (timeline.isWatched(paths.step())) {
                    Columns.add(value, arithmetic ? prices : paths.logPrice(0), value, size);
                    Columns.add(control, paths.logShadow(0), control, size);
                }
            }
            Columns.affine(value, share(), 0, value, size);
            Columns.affine(control, share(), 0, control, size);
            if (arithmetic) {
                Vanilla.hinge(option.right(), option.strike(), discount, value, size);
                vanilla.centred(control, geometric, control, size);
            } else {
                vanilla.ofLogs(value, discount, value, size);
                ColumnMath.exp(control, control, size);
                Columns.affine(control, 1, -geometric.forward(), control, size);
            }
        };
    }

    @Override
    public Optional<Product> integrated(Market market, Timeline timeline, double[] direction) {
        return isArithmetic() && Preintegrated.suits(market, timeline)
                ? Optional.of(new Preintegrated(this, (near, steps) -> sum(near, steps, direction)))
                : Optional.empty();
    }

    private LognormalSum sum(Market market, Timeline timeline, double[] direction) {
        Asset asset = market.asset();
        List<LognormalSum.Term> terms = new ArrayList<>();
        double slope = 0;
        for (int step = 0; step < timeline.steps(); step++) {
            slope += asset.volatility().today() * Math.sqrt(timeline.length(step)) * direction[step];
            if (timeline.isWatched(step)) {
                Black price = Black.of(asset, market.rate(), timeline.end(step));
                terms.add(new LognormalSum.Term(share(), price.forward(), slope));
            }
        }
        var paths = new PricePaths(market, timeline);
        double strike = option.strike() - today() * share() * asset.spot();
        return new LognormalSum(option.right(), strike, market.discount(timeline.maturity()), terms, (draws, logs) -> {
            paths.begin();
            for (int fixing = 0; paths.advanceToDate(draws); fixing++) {
                System.arraycopy(paths.logPrice(0), 0, logs[fixing], 0, draws.size());
            }
        });
    }
}
