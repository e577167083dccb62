package org.azar.finance.pricing;

import java.util.List;
import java.util.function.BiFunction;
import org.azar.api.chart.Axis;
import org.azar.api.chart.Chart;
import org.azar.api.chart.Plot;
import org.azar.api.chart.Series;
import org.azar.api.model.Draws;
import org.azar.estimators.chart.Charts;
import org.azar.finance.market.Market;
import org.azar.finance.option.AmericanOption;
import org.azar.finance.option.AsianOption;
import org.azar.finance.option.BarrierOption;
import org.azar.finance.option.Contract;
import org.azar.finance.option.DigitalOption;
import org.azar.finance.option.EuropeanOption;
import org.azar.finance.path.PricePaths;
import org.azar.finance.path.Timeline;
import org.azar.rng.RandomStream;

/** Some risk-neutral paths of an option's assets, with its strike and barrier. */
final class PathChart {
    private static final int STEPS = 120;
    private static final int PATHS = 24;

    private PathChart() {}

    static List<Chart> of(Contract contract, Market market, long seed) {
        if (contract.maturity() == 0 || (long) STEPS * PricePaths.factors(market) > Timeline.MOST_SHOCKS / 2) {
            return List.of();
        }
        Timeline timeline = Timeline.of(market, Timeline.evenly(contract.maturity(), STEPS), 1);
        int assets = Math.min(Charts.MOST_SUBJECTS, market.assets().size());
        double[] times = new double[timeline.steps() + 1];
        double[][] prices = new double[PATHS][times.length];
        var paths = new PricePaths(market, timeline);
        Draws draws = Draws.of(RandomStream.of(seed, 0), PATHS);
        paths.begin();
        do {
            int place = paths.step() + 1;
            times[place] = place == 0 ? 0 : timeline.end(paths.step());
            for (int path = 0; path < PATHS; path++) {
                prices[path][place] = Math.exp(paths.logPrice(path % assets)[path]);
            }
        } while (paths.advance(draws));
        Plot plot = Plot.of("Paths of the price", Axis.linear("years"), Axis.linear("price"))
                .withCaption("Under the risk-neutral measure.");
        for (int path = 0; path < PATHS; path++) {
            String name =
                    assets == 1 ? "paths" : market.assets().get(path % assets).name();
            plot = plot.with(Series.of(name, Series.Style.FAINT, times, prices[path]));
        }
        BiFunction<String, Double, Series> level =
                (name, price) -> Series.of(name, Series.Style.DASHED, 0, contract.maturity(), any -> price);
        double strike = strikeOf(contract);
        plot = Double.isNaN(strike) ? plot : plot.with(level.apply("strike", strike));
        return List.of(
                contract instanceof BarrierOption option ? plot.with(level.apply("barrier", option.barrier())) : plot);
    }

    /** NaN if it has none that a price can be compared with. */
    private static double strikeOf(Contract contract) {
        if (contract instanceof EuropeanOption option) {
            return option.strike();
        }
        if (contract instanceof AmericanOption option) {
            return option.strike();
        }
        if (contract instanceof DigitalOption option) {
            return option.strike();
        }
        if (contract instanceof AsianOption option) {
            return option.strike();
        }
        return contract instanceof BarrierOption option ? option.strike() : Double.NaN;
    }
}
