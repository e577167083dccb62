package org.azar.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.azar.api.result.Result;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.app.files.WholeFile;
import tools.jackson.core.io.NumberOutput;

/** The files of the folder that {@code --out} names. */
public final class ResultFolder {
    /** Spreadsheets take a cell that starts like this for a formula. */
    private static final Pattern FORMULA = Pattern.compile("^[=+\\-@\\t\\r]");

    private ResultFolder() {}

    /** The result, the task's own files and each table, by their paths. No name can lead out of the folder. */
    public static Map<Path, WholeFile.Contents> files(Path folder, String json, Result result) {
        Map<Path, WholeFile.Contents> files = new LinkedHashMap<>();
        files.put(folder.resolve("result.json"), out -> out.write(json.getBytes(UTF_8)));
        result.files()
                .forEach((name, contents) -> files.put(
                        folder.resolve(name.replaceAll("[^\\p{L}\\p{N}_.-]|^\\.", "_")),
                        out -> out.write(contents.get())));
        result.tables()
                .forEach((name, table) -> files.put(
                        folder.resolve(name.replaceAll("[^\\p{L}\\p{N}_-]", "_") + ".csv"),
                        out -> csv(table, new OutputStreamWriter(out, UTF_8))));
        return files;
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
