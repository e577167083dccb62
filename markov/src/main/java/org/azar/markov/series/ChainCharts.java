package org.azar.markov.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.azar.api.chart.Axis;
import org.azar.api.chart.Chart;
import org.azar.api.chart.Plot;
import org.azar.api.chart.Point;
import org.azar.api.chart.Series;
import org.azar.estimators.chart.Charts;
import org.azar.estimators.chart.WeightedSample;

/** Pictures of how chains move and what they have found. */
final class ChainCharts {
    private static final int MOST_CHAINS = 4;
    private static final int MOST_STEPS = 500;
    private static final int LAGS = 39;

    private ChainCharts() {}

    static List<Chart> of(String name, Samples samples, int number) {
        double[][] draws = samples.draws(number);
        WeightedSample all = WeightedSample.of(Samples.flat(draws));
        if (!all.varies()) {
            return List.of();
        }
        double thinning = (double) samples.thinning();
        double[] steps = new double[draws[0].length];
        Arrays.setAll(steps, i -> (i + 1) * thinning);
        Plot trace = Plot.of("Trace of " + name, Axis.linear("step"), Axis.linear(name));
        for (int chain = 0; chain < Math.min(MOST_CHAINS, draws.length); chain++) {
            Series path = Series.of("chain " + (chain + 1), Series.Style.FAINT, steps, draws[chain]);
            trace = trace.with(path.thinned(MOST_STEPS));
        }
        double[] correlations = Autocorrelation.byLag(draws, Math.min(LAGS, steps.length - 1));
        double[] lags = new double[correlations.length];
        Arrays.setAll(lags, lag -> lag * thinning);
        Plot byLag = Plot.of("Autocorrelation of " + name, Axis.linear("lag, in steps"), Axis.linear("correlation"));
        return List.of(
                trace, all.histogram(name), byLag.with(Series.of("all chains", Series.Style.DOTS, lags, correlations)));
    }

    /** The estimates of the first quantities from ever more of the steps. */
    static List<Chart> convergence(List<Quantity> quantities, Samples samples, double confidence) {
        List<Samples> stages = samples.stages();
        Function<Quantity, List<Point>> history = quantity -> stages.stream()
                .map(stage -> stage.read(quantity).estimate().at((double) stage.steps()))
                .toList();
        return quantities.stream()
                .sorted(Comparator.comparing(quantity -> !quantity.binding()))
                .limit(Charts.MOST_SUBJECTS)
                .<Chart>map(quantity -> Charts.convergence(quantity.name(), confidence, history.apply(quantity)))
                .toList();
    }
}
