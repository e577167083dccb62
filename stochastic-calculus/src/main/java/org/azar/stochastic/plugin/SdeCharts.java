package org.azar.stochastic.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.azar.api.chart.Axis;
import org.azar.api.chart.Chart;
import org.azar.api.chart.Plot;
import org.azar.api.chart.Point;
import org.azar.api.chart.Series;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.estimators.chart.Charts;
import org.azar.stochastic.sde.Convergence;

/** The charts of the tasks on paths, made from their tables. */
final class SdeCharts {
    private SdeCharts() {}

    /** For each of the first states, some paths over the bands that hold half and nine tenths of them. */
    static List<Chart> fans(List<String> states, Table paths, Table bands) {
        Table kept = Table.of(bands.columns(), bands.rows().get().toList());
        List<Chart> charts = new ArrayList<>();
        for (String state : states.subList(0, Math.min(states.size(), Charts.MOST_SUBJECTS))) {
            Table own = kept.where("state", Value.of(state));
            charts.add(Plot.of("Paths of " + state, Axis.linear("time"), Axis.linear(state), band(own, 2), band(own, 1))
                    .with(Charts.paths(paths, state))
                    .withCaption("The bands hold 50% and 90% of the paths at each time."));
        }
        return charts;
    }

    /** The quantiles so many columns to each side of the median. */
    private static Series band(Table bands, int reach) {
        Function<List<Value>, Point> point = row -> new Point(
                row.get(1).number(),
                row.get(4).number(),
                row.get(4 - reach).number(),
                row.get(4 + reach).number());
        return new Series(
                "median", Series.Style.LINE, bands.rows().get().map(point).toList());
    }

    /** How the corrections of a multilevel run shrink. */
    static List<Chart> levels(Result result) {
        List<Chart> charts = new ArrayList<>();
        for (String output :
                result.estimates().keySet().stream().limit(Charts.MOST_SUBJECTS).toList()) {
            Table own = result.table("levels").where("output", Value.of(output));
            double[] sizes = DoubleStream.of(own.numbers("mean")).map(Math::abs).toArray();
            charts.add(Plot.of("Levels of " + output, Axis.log("steps"), Axis.log("size of the level's term"))
                    .with(Series.of("mean", Series.Style.LINE, own.numbers("steps"), sizes))
                    .with(own.series("standard deviation", Series.Style.LINE, "steps", "sd")));
        }
        return charts;
    }

    /** The strong and weak errors against the step, each with a line of its fitted order. */
    static Chart orders(Convergence convergence, Result result) {
        Plot plot = Plot.of("Errors of the scheme", Axis.log("step"), Axis.log("error"));
        for (Convergence.Sense kind : Convergence.Sense.values()) {
            List<Point> errors = new ArrayList<>();
            for (var grid : convergence.grids()) {
                Estimate error = result.estimate(kind.column(grid));
                errors.add(Point.of(grid.step(), Math.abs(error.value()), error.halfWidth()));
            }
            double order = convergence.order(result, kind);
            String name =
                    Double.isNaN(order) ? kind.toString() : String.format(Locale.ROOT, "%s, order %.2f", kind, order);
            Point coarsest = errors.get(0);
            double finest = errors.get(errors.size() - 1).x();
            DoubleUnaryOperator fitted = step -> coarsest.y() * Math.pow(step / coarsest.x(), order);
            plot = plot.with(new Series(name, Series.Style.DOTS, errors))
                    .with(Series.of(name, Series.Style.DASHED, finest, coarsest.x(), fitted));
        }
        return plot;
    }
}
