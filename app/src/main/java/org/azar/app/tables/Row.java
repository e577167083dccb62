package org.azar.app.tables;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A row that is not empty, with the number that an editor or a spreadsheet shows beside it. */
record Row(long number, List<Cell> cells) {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum):?");

    Cell cell(int index) {
        return index < cells.size() ? cells.get(index) : Cell.of("");
    }

    /** The text of each cell that is not blank. */
    Stream<String> texts() {
        return cells.stream().filter(cell -> !cell.isBlank()).map(Cell::text);
    }

    /** Whether a cell labels the row as a total. */
    boolean isTotal() {
        return cells.stream()
                .anyMatch(cell -> cell instanceof Cell.Text text
                        && TOTAL.matcher(text.text()).matches());
    }

    boolean isEmpty() {
        return cells.stream().allMatch(Cell::isBlank);
    }

    /** How many cells there are up to the last that is not blank. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isBlank()) {
            width--;
        }
        return width;
    }
}
