package org.azar.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.azar.api.result.Result;
import org.azar.api.result.RunFailedException;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.app.files.Refusal;
import tools.jackson.core.io.NumberOutput;

/** The folder that {@code --out} names. Each file in it appears whole or not at all. */
public final class ResultFolder {
    /** Spreadsheets take a cell that starts like this for a formula. */
    private static final Pattern FORMULA = Pattern.compile("^[=+\\-@\\t\\r]");

    private final Path folder;

    @FunctionalInterface
    private interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    private ResultFolder(Path folder) {
        this.folder = folder;
    }

    /** Makes the folder before the run, so that no work is lost to a bad name. */
    public static ResultFolder create(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            String reason = Files.exists(folder) ? "it is a file" : Refusal.reason(folder, failure);
            throw new Refusal("--out: cannot make the folder " + folder + ": " + reason, failure);
        }
        if (!Files.isWritable(folder)) {
            throw new Refusal("--out: cannot write in " + folder + ": permission is denied");
        }
        return new ResultFolder(folder);
    }

    public void write(String json, Result result) {
        write("result.json", out -> out.write(json.getBytes(UTF_8)));
        result.files()
                .forEach((name, contents) ->
                        write(name.replaceAll("[^\\p{L}\\p{N}_.-]", "_"), out -> out.write(contents.get())));
        result.tables()
                .forEach((name, table) -> write(
                        name.replaceAll("[^\\p{L}\\p{N}_-]", "_") + ".csv",
                        out -> csv(table, new OutputStreamWriter(out, UTF_8))));
    }

    private void write(String name, Contents contents) {
        Path file = folder.resolve(name);
        Path partial = folder.resolve("." + name + "." + ProcessHandle.current().pid() + ".part");
        try {
            try {
                try (OutputStream out = Files.newOutputStream(partial)) {
                    contents.writeTo(out);
                }
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } catch (UncheckedIOException failure) {
                throw requireNonNull(failure.getCause());
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException failure) {
            throw new RunFailedException("cannot write " + file + ": " + Refusal.reason(file, failure), failure);
        }
    }

    private static void csv(Table table, Writer out) throws IOException {
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
                Stream<List<Value>> rows = table.rows().get()) {
            csv.writeRecord(table.columns().stream().map(ResultFolder::text).toList());
            rows.forEachOrdered(
                    row -> csv.writeRecord(row.stream().map(ResultFolder::cell).toList()));
        }
    }

    private static String cell(Value value) {
        if (!(value instanceof Value.Real real)) {
            return text(ConsoleResult.inline(value));
        }
        double x = real.value();
        return x == Math.rint(x) && Math.abs(x) < 1e15
                ? Long.toString((long) x)
                : Double.isNaN(x) ? "" : NumberOutput.toString(x, true);
    }

    private static String text(String text) {
        return FORMULA.matcher(text).find() ? "'" + text : text;
    }
}
