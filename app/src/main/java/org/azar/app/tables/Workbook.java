package org.azar.app.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The sheets of an xlsx file. A formula counts as the value that was saved with it. */
final class Workbook {
    private static final Pattern LITERAL =
            Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].|General", Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE_PART = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);

    private final Map<String, Boolean> dateFormats = new HashMap<>();

    private Workbook() {}

    /** Whether a file that starts with these bytes is a workbook of any kind, whatever its name. */
    static boolean isOne(byte[] start) {
        return start.length >= 8 && (ReadableWorkbook.isOOXMLZipHeader(start) || ReadableWorkbook.isOLE2Header(start));
    }

    /** Reads the sheets while the file is open. */
    static <T> T read(Path file, Function<List<Grid>, T> reader) {
        if (unpackedSize(file) > (double) Runtime.getRuntime().maxMemory() / 2) {
            throw new IllegalArgumentException(
                    "its unpacked size passes the limit for this much memory; allow more with AZAR_JAVA_OPTS=-Xmx8g");
        }
        try (ReadableWorkbook book = guarded(() -> open(file))) {
            return reader.apply(book.getSheets().map(new Workbook()::grid).toList());
        } catch (IOException | UncheckedIOException unreadable) {
            throw new IllegalArgumentException(
                    "it is damaged, has a password, or is a workbook of another kind; save it as xlsx or CSV",
                    unreadable);
        }
    }

    /** 0 if it is no archive, which opening it will show. */
    private static double unpackedSize(Path file) {
        try (var archive = new ZipFile(file.toFile())) {
            return archive.stream().mapToDouble(ZipEntry::getSize).sum();
        } catch (IOException | IllegalArgumentException damaged) {
            return 0;
        }
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
    }

    /** The library meets a damaged file with exceptions of every kind, even checked ones that it does not declare. */
    private static <T> T guarded(Callable<T> step) {
        try {
            return step.call();
        } catch (Exception failure) {
            throw new UncheckedIOException(new IOException(failure));
        }
    }

    private Grid grid(Sheet sheet) {
        return new Grid(Optional.of(String.valueOf(sheet.getName())), Optional.empty(), () -> {
            Stream<org.dhatim.fastexcel.reader.Row> stored = guarded(sheet::openStream);
            var rows = stored.iterator();
            return Stream.generate(
                            () -> guarded(() -> rows.hasNext() ? Optional.of(row(rows.next())) : Optional.<Row>empty()))
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .filter(row -> !row.isEmpty())
                    .onClose(stored::close);
        });
    }

    private Row row(org.dhatim.fastexcel.reader.Row stored) {
        return new Row(stored.getRowNum(), stored.stream().map(this::cell).toList());
    }

    private Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell stored) {
        if (stored == null) {
            return Cell.of("");
        }
        if (stored.getValue() instanceof BigDecimal number) {
            // Spreadsheets turn 1.5 into the first of May, whose serial number must not pass for an amount.
            return isDate(stored.getDataFormatString())
                    ? new Cell.Text(
                            number.doubleValue() >= 1 && number.doubleValue() < 2e6
                                    ? stored.asDate().toString().replace("T00:00", "")
                                    : "(a time)")
                    : new Cell.Numeric(number.doubleValue());
        }
        return stored.getText().isEmpty() && stored.getFormula() != null
                ? new Cell.Text("=" + stored.getFormula())
                : Cell.of(stored.getText());
    }

    private boolean isDate(@Nullable String format) {
        return format != null && dateFormats.computeIfAbsent(format, Workbook::hasDateParts);
    }

    private static boolean hasDateParts(String format) {
        return DATE_PART.matcher(LITERAL.matcher(format).replaceAll("")).find();
    }
}
