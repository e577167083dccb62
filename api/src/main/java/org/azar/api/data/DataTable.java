package org.azar.api.data;

import java.util.List;
import java.util.Optional;

/**
 * The rows of a user's table. Columns are named in any letter case. Each method refuses by an
 * {@link IllegalArgumentException} that names the file, and the row and column at fault.
 */
public interface DataTable {
    /** The names in the header, as they are written. */
    List<String> columns();

    /** The name under which the header has a column, if it does. */
    Optional<String> find(String column);

    int size();

    /** Whether at least half of the cells that are not missing hold numbers, so that any others are slips. */
    boolean isNumeric(String column);

    /** A number for every row, or NaN where the cell is missing: blank, or a mark such as NA. Other text is refused. */
    double[] numbers(String column);

    /** The text of every row, which is empty where the cell is blank. */
    List<String> text(String column);

    /** The table of the rows in which none of these columns is missing. Others are refused, or dropped with a warning, as the user chose. */
    DataTable complete(List<String> columns);

    /** How a message names a row, which is counted from 0 here: {@code book.csv, row 12}. */
    String place(int row);

    /** The number that an editor or a spreadsheet shows beside a row, which is counted from 0 here. */
    default long rowNumber(int row) {
        return row + 1L;
    }
}
