package org.azar.stochastic.plugin;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
final class Field {
    private static final int MOST_POINTS = 2500;

    private final List<String> axes;
    private final List<List<Double>> points;

    Field(List<String> axes, List<List<Double>> points) {
        this.axes = axes;
        this.points = points;
    }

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
        return points.size() == 1
                ? ""
                : point.stream()
                        .map(x -> BigDecimal.valueOf(x).stripTrailingZeros().toPlainString())
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    /** The result, with the table {@code solution}. */
    Result.Builder tabulated(Result result) {
        List<String> columns = Stream.concat(axes.stream(), Stream.of("u", "std_error", "low", "high"))
                .toList();
        return result.toBuilder()
                .table(
                        "solution",
                        Table.streamed(
                                columns,
                                () -> points.stream().map(point -> {
                                    Estimate u = result.estimate("u" + suffix(point));
                                    return DoubleStream.concat(
                                                    point.stream().mapToDouble(x -> x),
                                                    DoubleStream.of(u.value(), u.stdError(), u.low(), u.high()))
                                            .toArray();
                                })));
    }
}
