package org.azar.ml.plugin;

import java.util.ArrayList;
import java.util.List;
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
        List<List<Value>> confusion = new ArrayList<>();
        List<List<Value>> rates = new ArrayList<>();
        for (String name : classes) {
            int k = rates.size();
            double actual = IntStream.of(counts[k]).sum();
            double predicted = Stream.of(counts).mapToDouble(row -> row[k]).sum();
            confusion.add(Table.labelledRow(
                    name, IntStream.of(counts[k]).asDoubleStream().toArray()));
            rates.add(Table.labelledRow(name, actual, counts[k][k] / predicted, counts[k][k] / actual));
        }
        boolean brief = classes.size() <= MOST_PRINTED;
        List<String> columns =
                Stream.concat(Stream.of("true class"), classes.stream()).toList();
        result.table("confusion", new Table(columns, confusion::stream, brief));
        result.table("classes", new Table(List.of("class", "examples", "precision", "recall"), rates::stream, brief));
    }
}
