package org.azar.app.tables;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.azar.api.data.DataColumn;
import org.azar.api.data.DataColumn.Decimal;
import org.azar.api.input.Wording;
import org.jspecify.annotations.Nullable;

/** Reads the numbers under a header, under both decimal marks at once, and then lets the cells settle which is meant. */
final class NumberColumn {

    /** So many rows are searched for the decimal mark of the other columns. */
    private static final int SURVEYED = 500;

    private final Header header;
    private final DataColumn wanted;
    private final long mostRows = Runtime.getRuntime().maxMemory() / 128;
    private final Map<Decimal, DoubleStream.Builder> readings = new EnumMap<>(Decimal.class);
    /** For each mark, the first row that is a number under it alone. */
    private final Map<Decimal, Row> witnesses = new EnumMap<>(Decimal.class);

    private final Set<Decimal> elsewhere = EnumSet.noneOf(Decimal.class);
    private final List<String> firstDropped = new ArrayList<>();
    private @Nullable Row doubtful;
    private long kept;
    private long dropped;

    /** The numbers, and what to say of the rows that were dropped, if any. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Numbers(double[] values, Optional<String> loss) {}

    private NumberColumn(Header header, DataColumn wanted) {
        this.header = header;
        this.wanted = wanted;
        Stream.of(Decimal.values()).forEach(mark -> readings.put(mark, DoubleStream.builder()));
    }

    static Numbers read(Header header, DataColumn wanted) {
        var column = new NumberColumn(header, wanted);
        try (Stream<Row> rows = header.grid().rows().get()) {
            column.addAll(
                    rows.dropWhile(row -> row.number() <= header.row().number()).iterator());
        }
        if (column.kept == 0) {
            throw new IllegalArgumentException("the column " + Wording.quote(header.name()) + " has no numbers");
        }
        double[] values =
                requireNonNull(column.readings.get(column.mark())).build().toArray();
        return new Numbers(values, column.dropped > 0 ? Optional.of(column.loss()) : Optional.empty());
    }

    /** The numbers of rows that are known to have one each. */
    static double[] of(Header header, DataColumn wanted, List<Row> rows) {
        var column = new NumberColumn(header, wanted);
        rows.forEach(column::add);
        if (column.doubtful != null && column.witnesses.isEmpty()) {
            rows.stream()
                    .limit(Math.max(2, 10 * SURVEYED / header.row().cells().size()))
                    .forEach(column::survey);
        }
        return requireNonNull(column.readings.get(column.mark())).build().toArray();
    }

    private void survey(Row row) {
        row.cells()
                .forEach(cell -> onlyMark(cell.number(Decimal.POINT), cell.number(Decimal.COMMA))
                        .ifPresent(elsewhere::add));
    }

    private void addAll(Iterator<Row> rows) {
        boolean totalIsALabel = false;
        while (rows.hasNext()) {
            Row row = rows.next();
            boolean surveyed = kept + dropped < SURVEYED;
            boolean total = (surveyed || !rows.hasNext()) && row.isTotal();
            if (total && !rows.hasNext() && !totalIsALabel) {
                drop(row, "this row is a total, not an observation");
            } else {
                add(row);
            }
            totalIsALabel |= total;
            if (surveyed) {
                survey(row);
            }
        }
    }

    private void add(Row row) {
        header.checkWidth(row);
        Cell cell = row.cell(header.index());
        double point = cell.number(Decimal.POINT);
        double comma = cell.number(Decimal.COMMA);
        if (Double.isNaN(point) && Double.isNaN(comma)) {
            drop(row, cell.isBlank() ? "it is blank" : Wording.quote(cell.text()) + " is not a number");
            return;
        }
        onlyMark(point, comma).ifPresent(mark -> witnesses.putIfAbsent(mark, row));
        // Without a header, "1,5" may as well be two columns.
        boolean bare = header.row().number() == 0 && cell.text().contains(",");
        if (doubtful == null && (point < comma || point > comma || bare)) {
            doubtful = row;
        }
        requireNonNull(readings.get(Decimal.POINT)).add(point);
        requireNonNull(readings.get(Decimal.COMMA)).add(comma);
        if (++kept > mostRows) {
            throw new IllegalArgumentException("it has over " + Wording.count(mostRows)
                    + " rows, the limit for this much memory; allow more with AZAR_JAVA_OPTS=-Xmx8g");
        }
    }

    private static Optional<Decimal> onlyMark(double point, double comma) {
        return Double.isNaN(point) == Double.isNaN(comma)
                ? Optional.empty()
                : Optional.of(Double.isNaN(comma) ? Decimal.POINT : Decimal.COMMA);
    }

    private void drop(Row row, String why) {
        if (wanted.missing() == DataColumn.Missing.REFUSE) {
            throw refusal(row, why + "; correct it, or leave such rows out with missing: drop");
        }
        if (dropped++ < 5) {
            firstDropped.add(Long.toString(row.number()));
        }
    }

    private Decimal mark() {
        Decimal given = wanted.decimal();
        if (given != null) {
            Row contrary = witnesses.get(given == Decimal.POINT ? Decimal.COMMA : Decimal.POINT);
            if (contrary != null) {
                String setting = "decimal: " + Ascii.toLowerCase(given.name());
                throw refusal(contrary, quoted(contrary) + " is not a number with " + setting);
            }
            return given;
        }
        if (witnesses.size() > 1) {
            Row first = Collections.min(witnesses.values(), Comparator.comparingLong(Row::number));
            Row second = Collections.max(witnesses.values(), Comparator.comparingLong(Row::number));
            String other = quoted(first) + " in row " + first.number();
            throw refusal(second, quoted(second) + " has another decimal mark than " + other + "; write them alike");
        }
        Optional<Decimal> shown = witnesses.keySet().stream()
                .findAny()
                .filter(mark -> mark == Decimal.POINT || header.row().number() > 0);
        if (shown.isPresent() || doubtful == null) {
            return shown.orElse(Decimal.POINT);
        }
        return usualMark(doubtful);
    }

    /** 1.234 is a plain decimal unless the file shows signs of decimal commas. 1,234 is always in doubt. */
    private Decimal usualMark(Row first) {
        boolean semicolons = header.grid().delimiter().equals(Optional.of(';')) && !elsewhere.contains(Decimal.POINT);
        if (quoted(first).contains(",") || semicolons || elsewhere.equals(Set.of(Decimal.COMMA))) {
            String advice = "say which mark comes before a fraction, with decimal: point or decimal: comma";
            throw refusal(first, quoted(first) + " can be read in two ways; " + advice);
        }
        return Decimal.POINT;
    }

    private String quoted(Row row) {
        return Wording.quote(row.cell(header.index()).text());
    }

    private IllegalArgumentException refusal(Row row, String problem) {
        String sheet = header.grid()
                .sheet()
                .map(name -> "sheet " + Wording.quote(name) + ", ")
                .orElse("");
        String column = header.name().isEmpty() ? Integer.toString(header.index() + 1) : Wording.quote(header.name());
        return new IllegalArgumentException(sheet + "row " + row.number() + ", column " + column + ": " + problem);
    }

    private String loss() {
        List<String> rows = new ArrayList<>(firstDropped);
        if (dropped > rows.size()) {
            rows.add(Wording.count(dropped - rows.size()) + " more");
        }
        return "left out " + Wording.count(dropped) + " of " + Wording.count(kept + dropped)
                + " rows for want of a number in the column " + Wording.quote(header.name())
                + (dropped == 1 ? ": row " : ": rows ") + Wording.allOf(rows) + ".";
    }
}
