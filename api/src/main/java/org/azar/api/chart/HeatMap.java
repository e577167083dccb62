package org.azar.api.chart;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * A grid of cells, coloured by a quantity.
 *
 * @param cells the rows from the top, each with a value for every column
 */
public record HeatMap(String title, String caption, Side rows, Side columns, String quantity, List<List<Double>> cells)
        implements Chart {
    /** What the rows or the columns stand for, and the name of each. */
    public record Side(String label, List<String> names) {
        public Side {
            names = List.copyOf(names);
        }
    }

    public HeatMap {
        cells = cells.stream().map(List::copyOf).toList();
        if (cells.size() != rows.names().size()
                || cells.stream().anyMatch(row -> row.size() != columns.names().size())) {
            throw new IllegalArgumentException("a heat map needs a cell for each row and column");
        }
    }

    /** A map whose cells are a function of their row and column, counted from 0. */
    public static HeatMap of(
            String title, Side rows, Side columns, String quantity, ToDoubleBiFunction<Integer, Integer> cell) {
        IntFunction<List<Double>> row = i -> IntStream.range(0, columns.names().size())
                .mapToObj(j -> cell.applyAsDouble(i, j))
                .toList();
        List<List<Double>> cells =
                IntStream.range(0, rows.names().size()).mapToObj(row).toList();
        return new HeatMap(title, "", rows, columns, quantity, cells);
    }

    /** This map with a sentence that explains it. */
    public HeatMap withCaption(String text) {
        return new HeatMap(title, text, rows, columns, quantity, cells);
    }
}
