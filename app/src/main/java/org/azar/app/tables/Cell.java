package org.azar.app.tables;

import java.util.stream.Stream;
import org.azar.api.data.DataColumn;
import org.azar.api.input.Wording;

/** What a table holds in one place. */
sealed interface Cell {

    /** The cell as a person would read it, without spaces around it. */
    String text();

    /** Text, which may spell a number. */
    record Text(String text) implements Cell {}

    /** A number that a workbook stores as such, so that its spelling is not in doubt. */
    record Numeric(double value) implements Cell {
        @Override
        public String text() {
            return Wording.number(value);
        }
    }

    static Cell of(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(text.charAt(to - 1))) {
            to--;
        }
        return new Text(text.substring(from, to));
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    default boolean isBlank() {
        return this instanceof Text && text().isEmpty();
    }

    /** The number that the cell holds if decimals are marked this way; NaN if it holds none. */
    default double number(DataColumn.Decimal mark) {
        return this instanceof Numeric numeric ? numeric.value() : Numerals.read(text(), mark);
    }

    default boolean isNumber() {
        return Stream.of(DataColumn.Decimal.values()).anyMatch(mark -> !Double.isNaN(number(mark)));
    }
}
