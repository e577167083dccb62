package org.azar.stochastic.plugin;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.chart.Axis;
import org.azar.api.chart.Chart;
import org.azar.api.chart.HeatMap;
import org.azar.api.chart.Plot;
import org.azar.api.chart.Point;
import org.azar.api.chart.Series;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Wording;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Table;
import org.azar.estimators.Simulation;
import org.azar.formula.FormulaModel;
import org.azar.formula.Questions;

/** The solution of a PDE at one point or at many, which share their random numbers. */
record SolutionField(List<String> axes, List<List<Double>> points) {
    private static final int MOST_POINTS = 2500;

    /** Every combination of a value from each list. */
    static List<List<Double>> product(List<List<Double>> values, KeyPath path) {
        List<List<Double>> points = List.of(List.of());
        for (List<Double> axis : values) {
            List<Double> distinct = axis.stream().map(x -> x + 0.0).distinct().toList();
            if (distinct.isEmpty() || (long) points.size() * distinct.size() > MOST_POINTS) {
                throw new InvalidInputException(
                        path, "a grid is limited to between 1 and " + Wording.count(MOST_POINTS) + " points");
            }
            points = points.stream()
                    .flatMap(point -> distinct.stream()
                            .map(x ->
                                    Stream.concat(point.stream(), Stream.of(x)).toList()))
                    .toList();
        }
        return points;
    }

    /** A simulation of the mean of the column {@code u} of each point's model. */
    Simulation simulation(Function<List<Double>, Model> models) {
        Map<String, FormulaModel> each = new LinkedHashMap<>();
        points.forEach(point -> each.put(suffix(point), FormulaModel.of(models.apply(point))));
        Map<String, Output> outputs = new LinkedHashMap<>();
        each.keySet().forEach(suffix -> outputs.put("u" + suffix, Output.mean("u" + suffix)));
        return Simulation.of(new Questions(FormulaModel.joint(each), outputs));
    }

    private String suffix(List<Double> point) {
        Stream<String> written = point.stream()
                .map(x -> BigDecimal.valueOf(x).stripTrailingZeros().toPlainString());
        return points.size() == 1 ? "" : written.collect(Collectors.joining(", ", "(", ")"));
    }

    /** A curve if one coordinate varies, and else a map over the first two that do, where the others have their first values. */
    private List<Chart> charts(Result result) {
        List<Integer> varied = IntStream.range(0, axes.size())
                .filter(axis -> levels(axis).size() > 1)
                .limit(2)
                .boxed()
                .toList();
        if (varied.size() < 2) {
            return varied.stream().map(axis -> curve(axis, result)).toList();
        }
        int across = varied.get(0);
        int down = varied.get(1);
        List<Double> rows = new ArrayList<>(levels(down));
        Collections.reverse(rows);
        List<Double> columns = levels(across);
        BiFunction<Integer, List<Double>, HeatMap.Side> side = (axis, levels) -> new HeatMap.Side(
                axes.get(axis), levels.stream().map(Wording::number).toList());
        String caption = IntStream.range(0, axes.size())
                .filter(axis -> !varied.contains(axis))
                .mapToObj(axis -> "At " + axes.get(axis) + " = "
                        + Wording.number(points.get(0).get(axis)) + ".")
                .collect(Collectors.joining(" "));
        HeatMap map = HeatMap.of("The solution", side.apply(down, rows), side.apply(across, columns), "u", (y, x) -> {
            List<Double> point = new ArrayList<>(points.get(0));
            point.set(across, columns.get(x));
            point.set(down, rows.get(y));
            Estimate u = result.estimates().getOrDefault("u" + suffix(point), Estimate.UNDEFINED);
            return u.value();
        });
        return List.of(map.withCaption(caption));
    }

    private Chart curve(int axis, Result result) {
        List<Point> values = points.stream()
                .map(point -> result.estimate("u" + suffix(point)).at(point.get(axis)))
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
        return Plot.of("The solution", Axis.linear(axes.get(axis)), Axis.linear("u"))
                .with(new Series("u", Series.Style.LINE, values))
                .with(new Series("u", Series.Style.DOTS, values));
    }

    private List<Double> levels(int axis) {
        return points.stream().map(point -> point.get(axis)).distinct().sorted().toList();
    }

    /** The result, with the table {@code solution} and its chart. */
    Result.Builder tabulated(Result result) {
        List<String> columns = Stream.concat(axes.stream(), Stream.of("u", "std_error", "low", "high"))
                .toList();
        Function<List<Double>, double[]> row = point -> {
            Estimate u = result.estimate("u" + suffix(point));
            DoubleStream found = DoubleStream.of(u.value(), u.stdError(), u.low(), u.high());
            return DoubleStream.concat(point.stream().mapToDouble(x -> x), found)
                    .toArray();
        };
        Table solution = Table.streamed(columns, () -> points.stream().map(row));
        return result.toBuilder().charts(() -> charts(result)).table("solution", solution);
    }
}
