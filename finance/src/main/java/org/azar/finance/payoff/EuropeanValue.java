package org.azar.finance.payoff;

import org.azar.api.model.Draws;
import org.azar.finance.analytic.Black;
import org.azar.finance.analytic.BlackColumns;
import org.azar.finance.market.Asset;
import org.azar.finance.market.Market;
import org.azar.finance.option.AmericanOption;
import org.azar.finance.option.EuropeanOption;
import org.azar.finance.path.PricePaths;
import org.azar.finance.path.Timeline;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;

/** What an American option is measured against at each step: Black's value of the European one, in today's money. It belongs to one thread. */
final class EuropeanValue {
    private final EuropeanOption option;
    private final Market market;
    private final Timeline timeline;
    private final Asset shadow;

    /** For each step, the cash dividends after it, carried to the maturity. */
    private final double[] toCome;

    private final BlackColumns black = new BlackColumns();
    private final double[] forwards = new double[Draws.CAPACITY];
    private final double[] logForwards = new double[Draws.CAPACITY];

    EuropeanValue(AmericanOption option, Market market, Timeline timeline) {
        this.option = new EuropeanOption(option.right(), option.strike(), option.maturity());
        this.market = market;
        this.timeline = timeline;
        shadow = PricePaths.shadowOf(market, timeline).asset();
        toCome = new double[timeline.steps()];
        for (int step = toCome.length - 2; step >= 0; step--) {
            toCome[step] = toCome[step + 1] + timeline.cash(step + 1, 0) * growth(step + 1);
        }
    }

    private double left(int step) {
        return timeline.maturity() - timeline.end(step);
    }

    private double growth(int step) {
        return Math.exp((market.rate() - shadow.dividendYield()) * left(step));
    }

    double today() {
        return market.discount(timeline.maturity())
                * Black.of(shadow, market.rate(), timeline.maturity()).price(option.right(), option.strike());
    }

    /** The value at prices, from which the dividends to come are taken. */
    void ofPrices(int step, double[] logs, double[] out, int size) {
        value(step, logs, toCome[step], out, size);
    }

    /** The value at the shadows, which is a martingale. */
    void ofShadows(int step, double[] logs, double[] out, int size) {
        value(step, logs, 0, out, size);
    }

    private void value(int step, double[] logs, double cash, double[] out, int size) {
        Columns.affine(logs, 1, Math.log(growth(step)), logForwards, size);
        ColumnMath.exp(logForwards, forwards, size);
        if (cash > 0) {
            for (int path = 0; path < size; path++) {
                forwards[path] = Math.max(forwards[path] - cash, 0);
            }
            ColumnMath.log(forwards, logForwards, size);
        }
        black.price(option, Math.sqrt(shadow.volatility().variance(left(step))), forwards, logForwards, out, size);
        Columns.affine(out, market.discount(timeline.maturity()), 0, out, size);
    }

    /** Writes what exercising would pay, in today's money. */
    void ofExercise(int step, double[] logs, double[] out, int size) {
        ColumnMath.exp(logs, out, size);
        Vanilla.hinge(option.right(), option.strike(), market.discount(timeline.end(step)), out, size);
    }
}
