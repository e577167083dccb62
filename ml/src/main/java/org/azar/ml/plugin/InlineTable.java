package org.azar.ml.plugin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.azar.api.data.DataTable;
import org.azar.api.input.Wording;

/** A small table that a scenario lists itself. */
record InlineTable(Map<String, List<String>> cells) implements DataTable {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    InlineTable {
        if (cells.values().stream().map(List::size).distinct().count() != 1
                || cells.values().stream().anyMatch(List::isEmpty)) {
            throw new IllegalArgumentException("the columns must be lists of one length");
        }
    }

    @Override
    public List<String> columns() {
        return List.copyOf(cells.keySet());
    }

    @Override
    public Optional<String> find(String column) {
        return cells.keySet().stream().filter(column::equalsIgnoreCase).findFirst();
    }

    @Override
    public int size() {
        return cells.values().iterator().next().size();
    }

    @Override
    public boolean isNumeric(String column) {
        return 2 * text(column).stream().filter(NUMBER.asMatchPredicate()).count() >= size();
    }

    @Override
    public double[] numbers(String column) {
        for (String cell : text(column)) {
            if (!NUMBER.matcher(cell).matches()) {
                throw new IllegalArgumentException("the column " + Wording.quote(column) + " has " + Wording.quote(cell)
                        + ", which is not a number");
            }
        }
        return text(column).stream().mapToDouble(Double::parseDouble).toArray();
    }

    @Override
    public List<String> text(String column) {
        return find(column)
                .map(cells::get)
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no column " + Wording.quote(column) + "; " + Wording.hint(column, columns())));
    }

    /** A list has no blanks, so this only checks the names. */
    @Override
    public DataTable complete(List<String> columns) {
        columns.forEach(this::text);
        return this;
    }

    @Override
    public String place(int row) {
        return "row " + (row + 1);
    }
}
