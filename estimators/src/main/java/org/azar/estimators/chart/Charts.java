package org.azar.estimators.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.azar.api.chart.Axis;
import org.azar.api.chart.Plot;
import org.azar.api.chart.Point;
import org.azar.api.chart.Series;
import org.azar.api.input.Wording;
import org.azar.api.result.Table;
import org.azar.api.result.Value;

/** Plots of a run's convergence and of paths. */
public final class Charts {
    /** A result has charts of so many of its outputs or states, at most. */
    public static final int MOST_SUBJECTS = 4;

    private static final int MOST_PATHS = 15;
    private static final int MOST_POINTS_OF_A_PATH = 400;

    private Charts() {}

    /** An estimate and its interval against the samples behind them. */
    public static Plot convergence(String output, double confidence, List<Point> course) {
        return Plot.of("Convergence of " + output, Axis.log("samples"), Axis.linear(output))
                .with(new Series("estimate", Series.Style.LINE, course))
                .withCaption("With its " + Wording.number(100 * confidence) + "% interval.");
    }

    /** The first paths of a table whose first column counts them from 1, and whose second is the time. */
    public static List<Series> paths(Table table, String column) {
        int place = table.columns().indexOf(column);
        Map<Double, List<Point>> paths = new LinkedHashMap<>();
        try (Stream<List<Value>> rows = table.rows().get()) {
            rows.takeWhile(row -> row.get(0).number() <= MOST_PATHS)
                    .forEachOrdered(row -> paths.computeIfAbsent(row.get(0).number(), any -> new ArrayList<>())
                            .add(Point.of(row.get(1).number(), row.get(place).number())));
        }
        return paths.values().stream()
                .map(points -> new Series("paths", Series.Style.FAINT, points).thinned(MOST_POINTS_OF_A_PATH))
                .toList();
    }
}
