package org.azar.finance.payoff;

import java.util.OptionalDouble;
import org.azar.api.model.Draws;
import org.azar.finance.analytic.Black;
import org.azar.finance.market.Market;
import org.azar.finance.option.LookbackOption;
import org.azar.finance.option.Monitoring;
import org.azar.finance.path.PricePaths;
import org.azar.finance.path.Timeline;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;

/**
 * An option on an extreme. Under continuous watch, that of a step from a to b with variance v is drawn as a Brownian bridge's:
 * (a + b + sqrt((b - a)^2 - 2 v log U)) / 2. The control is a European option on the same side.
 */
record Lookback(LookbackOption option) implements Product {
    @Override
    public double[] dates() {
        return Timeline.evenly(
                option.maturity(), option.monitoring() instanceof Monitoring.Discrete discrete ? discrete.dates() : 1);
    }

    @Override
    public Regularity regularity() {
        return Regularity.CONTINUOUS;
    }

    @Override
    public Payoff payoff(Market market, Timeline timeline) {
        var paths = new PricePaths(market, timeline);
        Black shadow = Black.of(PricePaths.shadowOf(market, timeline).asset(), market.rate(), timeline.maturity());
        var vanilla = new Vanilla(
                option.right(),
                option.strike().orElse(market.asset().spot()),
                option.maturity(),
                OptionalDouble.empty());
        boolean continuous = option.monitoring() instanceof Monitoring.Continuous;
        double side = option.side();
        double discount = market.discount(timeline.maturity());
        double[][] work = new double[4][Draws.CAPACITY];
        double[] before = work[0];
        double[] after = work[1];
        return (draws, value, control) -> {
            int size = draws.size();
            paths.begin();
            Columns.affine(paths.logPrice(0), side, 0, value, size);
            System.arraycopy(value, 0, before, 0, size);
            while (continuous ? paths.advance(draws) : paths.advanceToDate(draws)) {
                Columns.affine(paths.logPrice(0), side, 0, after, size);
                if (continuous) {
                    draws.uniform(work[2]);
                    paths.stepVariance(work[3], size);
                    bridge(before, after, work[2], work[3], size);
                }
                Columns.max(value, continuous ? work[2] : after, value, size);
                System.arraycopy(after, 0, before, 0, size);
            }
            Columns.affine(value, side, 0, value, size);
            if (option.strike().isPresent()) {
                vanilla.ofLogs(value, discount, value, size);
            } else {
                ColumnMath.exp(value, value, size);
                ColumnMath.exp(paths.logPrice(0), after, size);
                Columns.subtract(value, after, value, size);
                Columns.affine(value, side * discount, 0, value, size);
            }
            vanilla.centred(paths.logShadow(0), shadow, control, size);
        };
    }

    /** Turns uniforms into the highest values of a step. */
    private static void bridge(double[] from, double[] to, double[] uniforms, double[] variance, int size) {
        ColumnMath.log(uniforms, uniforms, size);
        for (int path = 0; path < size; path++) {
            double rise = to[path] - from[path];
            uniforms[path] = (from[path] + to[path] + Math.sqrt(rise * rise - 2 * variance[path] * uniforms[path])) / 2;
        }
    }
}
