package org.azar.app.tables;

import java.util.List;

/** A row that is not empty, with the number that an editor or a spreadsheet shows beside it. */
record Row(long number, List<Cell> cells) {
    Cell cell(int index) {
        return index < cells.size() ? cells.get(index) : Cell.of("");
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
