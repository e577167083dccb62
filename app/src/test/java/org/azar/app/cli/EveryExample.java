package org.azar.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Runs scenarios one after another in a JVM of their own, and writes each result into the folder that comes before them. */
public final class EveryExample {
    private EveryExample() {}

    public static void main(String[] arguments) throws IOException {
        for (String scenario : List.of(arguments).subList(1, arguments.length)) {
            var out = new StringWriter();
            var writer = new PrintWriter(out);
            Main.run(
                    new Terminal(writer, writer, false, () -> false),
                    Optional.empty(),
                    "run",
                    scenario,
                    "--json",
                    "--threads",
                    "1");
            Files.writeString(Path.of(arguments[0]).resolve(Path.of(scenario).getFileName()), out.toString());
        }
    }
}
