package org.azar.finance.payoff;

import java.util.OptionalDouble;
import org.azar.finance.analytic.Black;
import org.azar.finance.market.Market;
import org.azar.finance.option.Right;
import org.azar.finance.path.PricePaths;
import org.azar.finance.path.Timeline;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;
import org.azar.rng.Relation;

/** A European option, or a digital one if it pays cash. Its control is the price itself. */
record Vanilla(Right right, double strike, double maturity, OptionalDouble cash) implements Product {
    @Override
    public double[] dates() {
        return new double[] {maturity};
    }

    @Override
    public Regularity regularity() {
        return cash.isPresent() ? Regularity.JUMPING : Regularity.KINKED;
    }

    /** Whether it pays nothing at any price. */
    boolean isWorthless() {
        return (right == Right.PUT && strike == 0) || cash.orElse(1) == 0;
    }

    @Override
    public boolean isSettled() {
        return isWorthless() || (cash.isPresent() && strike == 0);
    }

    @Override
    public Payoff payoff(Market market, Timeline timeline) {
        var paths = new PricePaths(market, timeline);
        double discount = market.discount(timeline.maturity());
        double forward =
                Black.of(market.asset(), market.rate(), timeline.maturity()).forward();
        return (draws, value, control) -> {
            paths.runThrough(draws);
            ofLogs(paths.logPrice(0), discount, value, draws.size());
            ColumnMath.exp(paths.logShadow(0), control, draws.size());
            Columns.affine(control, 1, -forward, control, draws.size());
        };
    }

    /** Writes a multiple of the payoff at some log prices. */
    void ofLogs(double[] logs, double factor, double[] out, int size) {
        if (cash.isPresent()) {
            Columns.compare(logs, right == Right.CALL ? Relation.GREATER : Relation.LESS, Math.log(strike), out, size);
            Columns.affine(out, factor * cash.getAsDouble(), 0, out, size);
        } else {
            ColumnMath.exp(logs, out, size);
            hinge(right, strike, factor, out, size);
        }
    }

    /** Writes the payoff at some log prices, less its mean under their distribution. */
    void centred(double[] logs, Black black, double[] out, int size) {
        ofLogs(logs, 1, out, size);
        double mean =
                cash.isPresent() ? cash.getAsDouble() * black.probability(right, strike) : black.price(right, strike);
        Columns.affine(out, 1, -mean, out, size);
    }

    /** Turns prices into a multiple of their payoffs. */
    static void hinge(Right right, double strike, double factor, double[] column, int size) {
        double sign = right.sign();
        for (int path = 0; path < size; path++) {
            column[path] = factor * Math.max(sign * (column[path] - strike), 0);
        }
    }
}
