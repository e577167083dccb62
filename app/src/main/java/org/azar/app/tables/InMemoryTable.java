package org.azar.app.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.data.DataColumn;
import org.azar.api.data.DataFile;
import org.azar.api.data.DataTable;
import org.azar.api.input.Wording;

/** The rows under a header, in memory. What a column holds is settled when it is asked for. */
final class InMemoryTable implements DataTable {
    private static final long MOST_CELLS = Runtime.getRuntime().maxMemory() / 160;
    private static final Set<String> MISSING_MARKS = Set.of("", "na", "n/a", "#n/a", "nan", "null", "?", "-", ".");

    private final Header header;
    private final DataFile file;
    private final List<Row> rows;
    private final Consumer<String> losses;

    /** The place of each name that the header has just once, as it is written. */
    private final Map<String, Integer> places;

    private InMemoryTable(Header header, DataFile file, List<Row> rows, Consumer<String> losses) {
        this.header = header;
        this.file = file;
        this.rows = rows;
        this.losses = losses;
        places = IntStream.range(0, header.row().cells().size())
                .boxed()
                .collect(Collectors.toMap(
                        place -> header.row().cell(place).text(), place -> place, (first, second) -> -1));
    }

    /** Whatever is later dropped is told to {@code losses}. */
    static InMemoryTable read(Header header, DataFile file, Consumer<String> losses) {
        List<Row> rows = new ArrayList<>();
        try (Stream<Row> all = header.grid().rows().get()) {
            all.dropWhile(row -> row.number() <= header.row().number()).forEach(row -> {
                header.checkWidth(row);
                rows.add(row);
                if ((long) rows.size() * header.row().cells().size() > MOST_CELLS) {
                    throw new IllegalArgumentException("it has over " + Wording.count(MOST_CELLS)
                            + " cells, the limit for this much memory; allow more with AZAR_JAVA_OPTS=-Xmx8g");
                }
            });
        }
        if (rows.size() > 1
                && rows.get(rows.size() - 1).isTotal()
                && rows.stream().filter(Row::isTotal).count() == 1) {
            long total = rows.remove(rows.size() - 1).number();
            if (file.missing() == DataColumn.Missing.REFUSE) {
                throw new IllegalArgumentException("row " + total
                        + " is a total, not an observation; remove it, or leave it out with missing: drop");
            }
            losses.accept("left out row " + total + ", which is a total.");
        }
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("it has no rows under its header");
        }
        return new InMemoryTable(header, file, rows, losses);
    }

    private static boolean isMissing(Cell cell) {
        return cell instanceof Cell.Text
                && cell.text().length() < 5
                && MISSING_MARKS.contains(cell.text().toLowerCase(Locale.ROOT));
    }

    @Override
    public List<String> columns() {
        return header.names().toList();
    }

    @Override
    public Optional<String> find(String column) {
        return named(() -> Header.placeOf(header.row(), column))
                .map(place -> header.row().cell(place).text());
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public boolean isNumeric(String column) {
        List<Cell> present = cells(column).filter(cell -> !isMissing(cell)).toList();
        return 2 * present.stream().filter(Cell::isNumber).count() >= present.size();
    }

    @Override
    public double[] numbers(String column) {
        Header own = headerOf(column);
        int[] present = IntStream.range(0, size())
                .filter(i -> !isMissing(rows.get(i).cell(own.index())))
                .toArray();
        var strict = new DataColumn(file.file(), column, file.sheet(), file.decimal(), DataColumn.Missing.REFUSE);
        double[] found = named(() -> NumberColumn.of(
                own, strict, IntStream.of(present).mapToObj(rows::get).toList()));
        double[] numbers = new double[size()];
        Arrays.fill(numbers, Double.NaN);
        IntStream.range(0, present.length).forEach(i -> numbers[present[i]] = found[i]);
        return numbers;
    }

    @Override
    public List<String> text(String column) {
        Function<Cell, String> written = cell -> cell instanceof Cell.Numeric number
                ? BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString()
                : cell.text();
        return cells(column).map(written).toList();
    }

    @Override
    public DataTable complete(List<String> columns) {
        var lacking = new BitSet();
        for (String column : columns) {
            boolean numeric = isNumeric(column);
            List<Cell> cells = cells(column).toList();
            for (int row = 0; row < size(); row++) {
                Cell cell = cells.get(row);
                if (numeric ? cell.isNumber() : !cell.isBlank()) {
                    continue;
                }
                if (file.missing() == DataColumn.Missing.REFUSE) {
                    String why = cell.isBlank() ? "it is blank" : Wording.quote(cell.text()) + " is not a number";
                    throw new IllegalArgumentException(place(row) + ", column " + Wording.quote(column) + ": " + why
                            + "; correct it, or leave such rows out with missing: drop");
                }
                lacking.set(row);
            }
        }
        if (lacking.cardinality() == size()) {
            throw new IllegalArgumentException(file.file() + ": every row lacks a value");
        }
        List<Row> kept = new ArrayList<>();
        List<String> dropped = new ArrayList<>();
        for (int row = 0; row < size(); row++) {
            if (lacking.get(row)) {
                dropped.add("row " + rowNumber(row));
            } else {
                kept.add(rows.get(row));
            }
        }
        if (!dropped.isEmpty()) {
            losses.accept("left out %s of %s rows for want of a value: %s."
                    .formatted(Wording.count(dropped.size()), Wording.count(size()), Wording.allOf(dropped)));
        }
        return new InMemoryTable(header, file, kept, losses);
    }

    @Override
    public String place(int row) {
        return file.file() + ", row " + rowNumber(row);
    }

    @Override
    public long rowNumber(int row) {
        return rows.get(row).number();
    }

    private Header headerOf(String column) {
        int place = places.getOrDefault(column, -1);
        return place >= 0 ? new Header(header.grid(), header.row(), place) : named(() -> header.beside(column));
    }

    private Stream<Cell> cells(String column) {
        int index = headerOf(column).index();
        return rows.stream().map(row -> row.cell(index));
    }

    /** Puts the file's name before a refusal. */
    private <T> T named(Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException misfit) {
            throw new IllegalArgumentException(file.file() + ": " + misfit.getMessage(), misfit);
        }
    }
}
