package org.azar.api.result;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.azar.api.chart.Series;
import org.azar.api.input.Wording;

/**
 * Rows of numbers and text, which {@code --out} writes as CSV.
 *
 * @param rows makes the same rows each time that it is asked, each with a value for every column
 * @param brief whether the table is short enough to be printed with the result
 */
public record Table(List<String> columns, Supplier<Stream<List<Value>>> rows, boolean brief) {
    public Table {
        columns = List.copyOf(columns);
    }

    /** A short table, which is printed with the result. */
    public static Table of(List<String> columns, List<List<Value>> rows) {
        if (rows.stream().anyMatch(row -> row.size() != columns.size())) {
            throw new IllegalArgumentException("each row needs a value for each of " + Wording.allOf(columns));
        }
        return new Table(columns, List.copyOf(rows)::stream, true);
    }

    /** A table of numbers of any length, whose rows are made only while they are written. */
    public static Table streamed(List<String> columns, Supplier<Stream<double[]>> rows) {
        return new Table(columns, () -> rows.get().map(Table::row), false);
    }

    /** The numbers of a column. Throws {@link IllegalArgumentException} if there is no such column. */
    public double[] numbers(String column) {
        int place = placeOf(column);
        try (Stream<List<Value>> all = rows.get()) {
            return all.mapToDouble(row -> row.get(place).number()).toArray();
        }
    }

    /** The rows that have this value in a column. Throws {@link IllegalArgumentException} if there is no such column. */
    public Table where(String column, Value value) {
        int place = placeOf(column);
        return new Table(columns, () -> rows.get().filter(row -> row.get(place).equals(value)), brief);
    }

    private int placeOf(String column) {
        if (!columns.contains(column)) {
            throw new IllegalArgumentException("no column is named '" + column + "'; " + Wording.hint(column, columns));
        }
        return columns.indexOf(column);
    }

    /** Two of its columns, as a series of a chart. */
    public Series series(String name, Series.Style style, String x, String y) {
        return Series.of(name, style, numbers(x), numbers(y));
    }

    /** A row of numbers. */
    public static List<Value> row(double... numbers) {
        return DoubleStream.of(numbers).mapToObj(Value::of).toList();
    }

    /** A row of numbers after a cell of text. */
    public static List<Value> labelledRow(String label, double... numbers) {
        return Stream.concat(Stream.of(Value.of(label)), row(numbers).stream()).toList();
    }
}
