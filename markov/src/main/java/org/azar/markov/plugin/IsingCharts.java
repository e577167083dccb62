package org.azar.markov.plugin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.azar.api.chart.Axis;
import org.azar.api.chart.Chart;
import org.azar.api.chart.HeatMap;
import org.azar.api.chart.Plot;
import org.azar.api.chart.Point;
import org.azar.api.chart.Series;
import org.azar.api.input.Wording;
import org.azar.api.result.Estimate;
import org.azar.markov.ising.Ising;

/** Lattices of spins, and the phase transition. */
final class IsingCharts {
    private static final int MOST_LATTICES = 4;
    private static final int MOST_SIDE = 96;

    private IsingCharts() {}

    /** The estimates are the energy and the magnetization at each beta in turn. */
    static List<Chart> of(Ising model, List<Double> betas, List<Estimate> estimates, List<int[]> snapshots) {
        List<Integer> order = IntStream.range(0, betas.size())
                .boxed()
                .sorted(Comparator.comparing(betas::get))
                .toList();
        List<Chart> charts = new ArrayList<>();
        if (betas.size() > 1) {
            IntFunction<List<Point>> curve = k -> order.stream()
                    .map(i -> estimates.get(2 * i + k).at(betas.get(i)))
                    .toList();
            charts.add(phases("magnetization", curve.apply(1), model.criticalBeta()));
            charts.add(phases("energy", curve.apply(0), model.criticalBeta()));
        }
        int lattices = Math.min(MOST_LATTICES, betas.size());
        for (int k = 0; k < lattices; k++) {
            int i = order.get(k * (betas.size() - 1) / Math.max(1, lattices - 1));
            charts.add(lattice(model.size(), betas.get(i), snapshots.get(i)));
        }
        return charts;
    }

    private static Plot phases(String name, List<Point> points, double critical) {
        DoubleSummaryStatistics range = points.stream().mapToDouble(Point::y).summaryStatistics();
        List<Point> ends = List.of(Point.of(critical, range.getMin()), Point.of(critical, range.getMax()));
        return Plot.of("The " + name + " against beta", Axis.linear("beta"), Axis.linear(name + " per site"))
                .with(new Series(name, Series.Style.LINE, points))
                .with(new Series(name, Series.Style.DOTS, points))
                .with(new Series("critical beta", Series.Style.DASHED, ends));
    }

    private static HeatMap lattice(int size, double beta, int[] spins) {
        List<String> places = IntStream.rangeClosed(1, Math.min(MOST_SIDE, size))
                .mapToObj(Integer::toString)
                .toList();
        var rows = new HeatMap.Side("row", places);
        var columns = new HeatMap.Side("column", places);
        return HeatMap.of(
                        "Spins at beta = " + Wording.number(beta), rows, columns, "spin", (i, j) -> spins[i * size + j])
                .withCaption((size > MOST_SIDE ? "A corner of the" : "The") + " last lattice of the first chain.");
    }
}
