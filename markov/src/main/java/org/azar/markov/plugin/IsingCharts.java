package org.azar.markov.plugin;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        int lattices = Math.min(MOST_LATTICES, betas.size());
        return Stream.<Chart>concat(
                        Stream.of("magnetization", "energy")
                                .filter(any -> betas.size() > 1)
                                .map(name -> phases(
                                        name,
                                        order.stream()
                                                .map(i -> estimates
                                                        .get(2 * i + (name.equals("energy") ? 0 : 1))
                                                        .at(betas.get(i)))
                                                .toList(),
                                        model.criticalBeta())),
                        IntStream.range(0, lattices)
                                .map(k -> order.get(k * (betas.size() - 1) / Math.max(1, lattices - 1)))
                                .mapToObj(i -> lattice(model.size(), betas.get(i), snapshots.get(i))))
                .toList();
    }

    private static Plot phases(String name, List<Point> points, double critical) {
        DoubleSummaryStatistics range = points.stream().mapToDouble(Point::y).summaryStatistics();
        return Plot.of(
                "The " + name + " against beta",
                Axis.linear("beta"),
                Axis.linear(name + " per site"),
                new Series(name, Series.Style.LINE, points),
                new Series(name, Series.Style.DOTS, points),
                new Series(
                        "critical beta",
                        Series.Style.DASHED,
                        List.of(Point.of(critical, range.getMin()), Point.of(critical, range.getMax()))));
    }

    private static HeatMap lattice(int size, double beta, int[] spins) {
        List<String> places = IntStream.rangeClosed(1, Math.min(MOST_SIDE, size))
                .mapToObj(Integer::toString)
                .toList();
        return HeatMap.of(
                        "Spins at beta = " + Wording.number(beta),
                        new HeatMap.Side("row", places),
                        new HeatMap.Side("column", places),
                        "spin",
                        (row, column) -> spins[row * size + column])
                .withCaption((size > MOST_SIDE ? "A corner of the" : "The") + " last lattice of the first chain.");
    }
}
