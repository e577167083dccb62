package org.azar.app.cli;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a release left for later ones to be held to. Its folder has the scenarios {@code runs.yaml} and their data, their results and
 * checkpoints in {@code runs.zip}, and its {@link Surface} in {@code surface.txt}. The release itself writes the last two, once, by
 * this class's {@code main}.
 */
public record Release(Path folder) {
    private static final Path STORED = Path.of("src/test/resources/stored");
    private static final String ARITHMETIC = "arithmetic.txt";

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(STORED)) {
            return folders.sorted().map(Release::new).toList();
        }
    }

    List<StoredRun> runs() throws IOException {
        return StoredRun.allIn(folder.resolve("runs.yaml"));
    }

    List<String> surface() throws IOException {
        return Files.readAllLines(folder.resolve("surface.txt"));
    }

    /** Opens the archive, which has {@code NAME.json} for each run and {@code NAME.checkpoint} for each that can be resumed. */
    FileSystem archive() throws IOException {
        return FileSystems.newFileSystem(folder.resolve("runs.zip"));
    }

    /** Whether this JVM rounds as the one that wrote the checkpoints did. If not, it draws other digits and rightly starts afresh. */
    boolean hasThisArithmetic() throws IOException {
        try (FileSystem archive = archive()) {
            return Files.readString(archive.getPath(ARITHMETIC)).equals(arithmetic());
        }
    }

    /** A digest of the functions whose last bit Java leaves to the platform. */
    private static String arithmetic() {
        return Stream.<DoubleUnaryOperator>of(
                        Math::exp,
                        Math::log,
                        Math::log10,
                        Math::sin,
                        Math::cos,
                        Math::tan,
                        Math::tanh,
                        Math::cbrt,
                        x -> Math.pow(x, 0.3))
                .map(function -> IntStream.rangeClosed(1, 10_000)
                        .mapToObj(i -> function.applyAsDouble(i / 997.0))
                        .toList()
                        .hashCode())
                .toList()
                .toString();
    }

    /** Records the version on the class path. The arguments are its number and an empty folder to work in. */
    public static void main(String[] arguments) throws IOException {
        var release = new Release(STORED.resolve(arguments[0]));
        Path work = Path.of(arguments[1]);
        StoredRun.copyFiles(release.folder, work);
        Map<StoredRun, Invocation> runs = new LinkedHashMap<>();
        try (FileSystem archive =
                FileSystems.newFileSystem(release.folder.resolve("runs.zip"), Map.of("create", true))) {
            Files.writeString(archive.getPath(ARITHMETIC), arithmetic());
            for (StoredRun run : release.runs()) {
                Files.deleteIfExists(run.checkpoint(work));
                Invocation made = run.runIn(work);
                if (made.status() != 0) {
                    throw new IllegalStateException(run + ": " + made.err());
                }
                runs.put(run, made);
                Files.writeString(archive.getPath(run + ".json"), made.json().toString());
                if (Files.exists(run.checkpoint(work))) {
                    Files.copy(run.checkpoint(work), archive.getPath(run + ".checkpoint"));
                }
            }
        }
        Files.write(release.folder.resolve("surface.txt"), Surface.of(runs, work));
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
