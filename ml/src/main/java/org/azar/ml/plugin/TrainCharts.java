package org.azar.ml.plugin;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.azar.api.chart.Axis;
import org.azar.api.chart.Bars;
import org.azar.api.chart.Chart;
import org.azar.api.chart.HeatMap;
import org.azar.api.chart.Plot;
import org.azar.api.chart.Point;
import org.azar.api.chart.Series;
import org.azar.api.input.Wording;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.ml.model.Training;

/** The losses of a fit, and those of the settings that were tried. */
final class TrainCharts {
    private static final int MOST_BARS = 20;

    private TrainCharts() {}

    static Chart losses(List<Training.Epoch> history, boolean classifies) {
        Function<ToDoubleFunction<Training.Epoch>, List<Point>> points = loss -> history.stream()
                .map(epoch -> Point.of(epoch.number(), loss.applyAsDouble(epoch)))
                .toList();
        Series.Style style = history.size() > 1 ? Series.Style.LINE : Series.Style.DOTS;
        Axis measure = Axis.log(classifies ? "cross-entropy" : "mean squared error");
        return Plot.of("Loss by epoch", Axis.linear("epoch"), measure)
                .with(new Series("training", style, points.apply(Training.Epoch::trainingLoss)).thinned(1000))
                .with(new Series("validation", style, points.apply(Training.Epoch::validationLoss)).thinned(1000));
    }

    /** The table has the settings and then the loss, best first. Two settings that vary make a map, and any other number make bars. */
    static Chart search(Table comparison, Set<String> chosen) {
        List<List<Value>> rows = comparison.rows().get().toList();
        List<String> columns = comparison.columns();
        int loss = columns.size() - 1;
        List<Integer> varied = IntStream.range(0, loss)
                .filter(i -> chosen.contains(columns.get(i)) && levels(rows, i).size() > 1)
                .boxed()
                .toList();
        if (varied.size() != 2) {
            Function<IntFunction<String>, String> joined =
                    part -> varied.stream().map(part::apply).collect(Collectors.joining(", "));
            List<Bars.Bar> bars = rows.stream()
                    .limit(MOST_BARS)
                    .map(row -> Bars.Bar.of(
                            joined.apply(i -> text(row.get(i))), row.get(loss).number()))
                    .toList();
            String caption = "By " + joined.apply(columns::get) + ", best first.";
            return new Bars("The settings that were tried", caption, Axis.linear("validation loss"), bars);
        }
        List<List<Value>> levels = varied.stream().map(i -> levels(rows, i)).toList();
        IntFunction<HeatMap.Side> side = k -> new HeatMap.Side(
                columns.get(varied.get(k)),
                levels.get(k).stream().map(TrainCharts::text).toList());
        Map<List<Value>, Double> losses = new HashMap<>();
        rows.forEach(row -> losses.putIfAbsent(
                varied.stream().map(row::get).toList(), row.get(loss).number()));
        ToDoubleBiFunction<Integer, Integer> cell = (i, j) ->
                losses.getOrDefault(List.of(levels.get(0).get(i), levels.get(1).get(j)), Double.NaN);
        return HeatMap.of("The settings that were tried", side.apply(0), side.apply(1), "validation loss", cell)
                .withCaption("A blank cell is a fit that diverged.");
    }

    private static List<Value> levels(List<List<Value>> rows, int column) {
        return rows.stream()
                .map(row -> row.get(column))
                .distinct()
                .sorted(Comparator.comparingDouble(Value::number).thenComparing(TrainCharts::text))
                .toList();
    }

    private static String text(Value value) {
        return value instanceof Value.Text text ? text.value() : Wording.number(value.number());
    }
}
