package org.azar.finance.payoff;

import java.util.OptionalDouble;
import org.azar.api.model.Draws;
import org.azar.finance.analytic.Black;
import org.azar.finance.market.Market;
import org.azar.finance.option.LookbackOption;
import org.azar.finance.option.Monitoring;
import org.azar.finance.option.Right;
import org.azar.finance.path.PricePaths;
import org.azar.finance.path.Timeline;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;
import org.azar.rng.StandardNormal;

/**
 * An option on an extreme. Under continuous monitoring, a step from a to b with variance v is a Brownian bridge, which passes m with probability exp(-2 (m - a) (m - b) / v). The peak of the last step, which under Black-Scholes is the only one, is integrated and not
 * drawn: importance sampling by a drift cannot shift such a draw. The control is a European option on the same side.
 */
record Lookback(LookbackOption option) implements Product {
    @Override
    public double[] dates() {
        return Timeline.dates(option.maturity(), option.monitoring());
    }

    @Override
    public Regularity regularity() {
        return Regularity.CONTINUOUS;
    }

    @Override
    public boolean isSettled() {
        return option.right() == Right.PUT && option.strike().equals(OptionalDouble.of(0));
    }

    @Override
    public Payoff payoff(Market market, Timeline timeline) {
        return new Monitor(market, timeline);
    }

    /** It follows the log price times the option's side, so that the extreme is always a highest value. */
    private final class Monitor implements Payoff {
        private final Timeline timeline;
        private final PricePaths paths;
        private final Black shadow;
        private final Vanilla vanilla;
        private final double discount;
        private final double side = option.side();
        private final double[] highest = new double[Draws.CAPACITY];
        private final double[] before = new double[Draws.CAPACITY];
        private final double[] after = new double[Draws.CAPACITY];
        private final double[] variance = new double[Draws.CAPACITY];
        private final double[] work = new double[Draws.CAPACITY];

        Monitor(Market market, Timeline timeline) {
            this.timeline = timeline;
            paths = new PricePaths(market, timeline);
            shadow = paths.shadowAtMaturity();
            double strike = option.strike().orElse(market.asset().spot());
            vanilla = new Vanilla(option.right(), strike, option.maturity(), OptionalDouble.empty());
            discount = market.discount(timeline.maturity());
        }

        @Override
        public void value(Draws draws, double[] value, double[] control) {
            int size = draws.size();
            boolean continuous = option.monitoring() instanceof Monitoring.Continuous;
            paths.begin();
            measure(size);
            System.arraycopy(after, 0, highest, 0, size);
            while (continuous ? paths.advance(draws) : paths.advanceToDate(draws)) {
                measure(size);
                Columns.max(highest, after, highest, size);
                if (continuous && paths.step() < timeline.steps() - 1) {
                    drawPeak(draws);
                }
            }
            Columns.affine(highest, side, 0, value, size);
            if (option.strike().isPresent()) {
                vanilla.ofLogs(value, discount, value, size);
            } else {
                ColumnMath.exp(value, value, size);
                ColumnMath.exp(paths.logPrice(0), work, size);
                Columns.subtract(value, work, value, size);
                Columns.affine(value, side * discount, 0, value, size);
            }
            if (continuous && timeline.steps() > 0) {
                addLastPeak(value, size);
            }
            vanilla.centred(paths.logShadow(0), shadow, control, size);
        }

        private void measure(int size) {
            System.arraycopy(after, 0, before, 0, size);
            Columns.affine(paths.logPrice(0), side, 0, after, size);
        }

        private void drawPeak(Draws draws) {
            int size = draws.size();
            paths.stepVariance(variance, size);
            draws.uniform(work);
            ColumnMath.log(work, work, size);
            for (int path = 0; path < size; path++) {
                double rise = after[path] - before[path];
                work[path] =
                        (before[path] + after[path] + Math.sqrt(rise * rise - 2 * variance[path] * work[path])) / 2;
            }
            Columns.max(highest, work, highest, size);
        }

        /** Adds the integral of exp(side m) times the probability that the last step passes m, over the levels m that would raise the payoff. */
        private void addLastPeak(double[] value, int size) {
            double floor = option.strike().isPresent()
                    ? side * Math.log(option.strike().getAsDouble())
                    : Double.NEGATIVE_INFINITY;
            paths.stepVariance(variance, size);
            for (int path = 0; path < size; path++) {
                double level = Math.max(highest[path], floor);
                double a = level - before[path];
                double b = level - after[path];
                double spread = Math.sqrt(variance[path]) / 2;
                value[path] += discount
                        * Math.exp(side * level - 2 * a * b / variance[path])
                        * spread
                        * StandardNormal.millsRatio((a + b) / (2 * spread) - side * spread);
            }
        }
    }
}
