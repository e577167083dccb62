package org.azar.app.tables;

import com.google.common.base.CharMatcher;
import java.util.stream.Stream;
import org.azar.api.data.DataColumn;
import org.azar.api.input.Wording;

/** What a table holds in one place. */
sealed interface Cell {
    CharMatcher PADDING = CharMatcher.forPredicate(Cell::isPadding);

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
        return new Text(PADDING.trimFrom(text));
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
