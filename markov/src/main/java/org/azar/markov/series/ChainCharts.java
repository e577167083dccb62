package org.azar.markov.series;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.azar.api.chart.Axis;
import org.azar.api.chart.Chart;
import org.azar.api.chart.Plot;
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
        double[] steps = IntStream.rangeClosed(1, draws[0].length)
                .mapToDouble(i -> i * thinning)
                .toArray();
        double[] correlations = Autocorrelation.byLag(draws, Math.min(LAGS, draws[0].length - 1));
        return List.of(
                Plot.of("Trace of " + name, Axis.linear("step"), Axis.linear(name))
                        .with(IntStream.range(0, Math.min(MOST_CHAINS, draws.length))
                                .mapToObj(chain -> Series.of(
                                                "chain " + (chain + 1), Series.Style.FAINT, steps, draws[chain])
                                        .thinned(MOST_STEPS))
                                .toList()),
                all.histogram(name),
                Plot.of(
                        "Autocorrelation of " + name,
                        Axis.linear("lag, in steps"),
                        Axis.linear("correlation"),
                        Series.of(
                                "all chains",
                                Series.Style.DOTS,
                                IntStream.range(0, correlations.length)
                                        .mapToDouble(lag -> lag * thinning)
                                        .toArray(),
                                correlations)));
    }

    /** The estimates of the first quantities from ever more of the steps. */
    static List<Chart> convergence(List<Quantity> quantities, Samples samples, double confidence) {
        List<Samples> stages = samples.stages();
        return quantities.stream()
                .sorted(Comparator.comparing(quantity -> !quantity.binding()))
                .limit(Charts.MOST_SUBJECTS)
                .<Chart>map(quantity -> Charts.convergence(
                        quantity.name(),
                        confidence,
                        stages.stream()
                                .map(stage -> stage.read(quantity).estimate().at((double) stage.steps()))
                                .toList()))
                .toList();
    }
}
