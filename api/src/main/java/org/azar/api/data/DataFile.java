package org.azar.api.data;

import org.azar.api.input.Key;
import org.jspecify.annotations.Nullable;

/** A table in a CSV, TSV or xlsx file. A scenario may give just the file's name. */
public record DataFile(
        @Key("A CSV, TSV or xlsx file, relative to the scenario.")
        String file,

        @Key("The sheet of a workbook, if several have the columns.") @Nullable
        String sheet,

        @Key("The decimal mark, if the numbers leave it in doubt.")
        DataColumn.@Nullable Decimal decimal,

        @Key(value = "What to do with a row that lacks a value.", byDefault = "refuse")
        DataColumn.Missing missing) {

    /** A file with every other key left out. */
    public static DataFile of(String file) {
        return new DataFile(file, null, null, DataColumn.Missing.REFUSE);
    }

    /** One of its columns, read under the same keys. */
    public DataColumn column(String name) {
        return new DataColumn(file, name, sheet, decimal, missing);
    }
}
