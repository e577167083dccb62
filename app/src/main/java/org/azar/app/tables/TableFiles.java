package org.azar.app.tables;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.azar.api.data.DataColumn;
import org.azar.api.data.TableReader;
import org.azar.api.input.Wording;
import org.azar.api.result.Warning;
import org.azar.app.files.Encodings;
import org.azar.app.files.Refusal;

/** The table reader of one scenario. It reads each column once, and remembers which rows it dropped. */
public final class TableFiles implements TableReader {
    /** Text takes several times its size while it is decoded. */
    private static final long MOST_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 8, 1L << 30);

    private final Path folder;
    private final Map<DataColumn, NumberColumn.Numbers> read = new LinkedHashMap<>();

    /** File names are relative to the folder. */
    public TableFiles(Path folder) {
        this.folder = folder;
    }

    @Override
    public synchronized double[] numbers(DataColumn column) {
        return read.computeIfAbsent(column, this::load).values().clone();
    }

    /** A warning for each column of which rows were dropped. */
    public synchronized List<Warning> warnings() {
        return read.entrySet().stream()
                .flatMap(entry -> entry.getValue().loss().stream()
                        .map(loss -> new Warning("rows-dropped", entry.getKey().file() + ": " + loss)))
                .toList();
    }

    private NumberColumn.Numbers load(DataColumn column) {
        Path file = folder.resolve(column.file());
        Function<List<Grid>, NumberColumn.Numbers> reader =
                grids -> NumberColumn.read(Header.find(grids, column), column);
        try {
            byte[] bytes = contents(file);
            return Workbook.isOne(bytes)
                    ? Workbook.read(file, reader)
                    : reader.apply(DelimitedText.grids(Encodings.decode(bytes)));
        } catch (IOException failure) {
            throw new IllegalArgumentException("cannot read " + file + ": " + Refusal.reason(file, failure), failure);
        } catch (CsvParseException malformed) {
            throw new IllegalArgumentException(
                    column.file() + ": its quotes do not pair up: "
                            + requireNonNullElse(malformed.getCause(), malformed)
                                    .getMessage(),
                    malformed);
        } catch (IllegalArgumentException misfit) {
            throw new IllegalArgumentException(column.file() + ": " + misfit.getMessage(), misfit);
        }
    }

    private static byte[] contents(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            boolean fits = Files.size(file) <= MOST_BYTES;
            byte[] bytes = fits ? in.readNBytes((int) MOST_BYTES + 1) : new byte[0];
            if (!fits || bytes.length > MOST_BYTES) {
                throw new IllegalArgumentException("its size passes " + Wording.count(MOST_BYTES >> 20)
                        + " MB, the limit for this much memory; allow more with AZAR_JAVA_OPTS=-Xmx8g");
            }
            return bytes;
        }
    }
}
