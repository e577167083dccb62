package org.azar.ml.plugin;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.result.Result;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.ml.model.Scores;

/** Puts a model's scores into a result. */
final class ScoreReport {
    private static final int MOST_PRINTED = 20;

    private ScoreReport() {}

    /** Adds the measures as values whose names have a prefix. */
    static void addValues(Scores scores, String prefix, Result.Builder result) {
        if (scores.classes().isEmpty()) {
            result.value(prefix + "mse", Value.of(scores.loss())).value(prefix + "r2", Value.of(scores.rSquared()));
        } else {
            result.value(prefix + "accuracy", Value.of(scores.accuracy()))
                    .value(prefix + "cross_entropy", Value.of(scores.loss()));
        }
    }

    /** Adds a chart of the predictions, and a classifier's tables {@code confusion} and {@code classes}. */
    static void addTables(Scores scores, Result.Builder result) {
        result.charts(() -> List.of(scores.chart()));
        List<String> classes = scores.classes();
        if (classes.isEmpty()) {
            return;
        }
        int[][] counts = scores.confusion();
        result.table(
                "confusion",
                byClass(
                        Stream.concat(Stream.of("true class"), classes.stream()).toList(),
                        classes,
                        k -> IntStream.of(counts[k]).asDoubleStream().toArray()));
        result.table("classes", byClass(List.of("class", "examples", "precision", "recall"), classes, k -> {
            double actual = IntStream.of(counts[k]).sum();
            double predicted = Stream.of(counts).mapToDouble(row -> row[k]).sum();
            return new double[] {actual, counts[k][k] / predicted, counts[k][k] / actual};
        }));
    }

    private static Table byClass(List<String> columns, List<String> classes, IntFunction<double[]> numbers) {
        return new Table(
                columns,
                () -> IntStream.range(0, classes.size())
                        .mapToObj(k -> Stream.concat(
                                        Stream.of(Value.of(classes.get(k))), Table.row(numbers.apply(k)).stream())
                                .toList()),
                classes.size() <= MOST_PRINTED);
    }
}
