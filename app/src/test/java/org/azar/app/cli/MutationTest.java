package org.azar.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ascii;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/** Whatever is done to a file, the outcome is a result or a plain refusal. */
@net.jqwik.api.PropertyDefaults(tries = MutationTest.TRIES, shrinking = ShrinkingMode.OFF)
class MutationTest {
    static final int TRIES = 120;

    private static final String ESTIMATE =
            "{task: estimate, variables: {x: 'normal(0, 1)'}, outputs: {m: mean(x), q: 'quantile(x, 0.9)'}, run: {seed: 1, method: crude, samples: 5000}}";
    private static final List<String> FORMULAS = List.of(
            "if(x > 0.5 and not x == 2, exp(-x^2 / 2), max(log1p(abs(x)), 1e-3))",
            "compound(poisson(3), truncated(lognormal(meanlog = 1, sdlog = 0.5), min = 1, max = 90))",
            "mixture([normal(x, 2), gamma(shape = 2, rate = 3)], weights = [0.3, 0.7]) + cdf(beta(2, 5), x)");

    private static Path folder;
    private static List<String> starters;

    @BeforeContainer
    static void makeOriginals() throws IOException {
        folder = Files.createTempDirectory("mutations");
        starters = CommandsTest.tasks()
                .map(task -> Invocation.of("new", task).out().replaceAll(" *#.*", ""))
                .toList();
        Invocation.of(
                "run", write("train.yaml", Invocation.of("new", "train").out()), "--out", folder.resolve("trained"));
        Invocation.of("run", write("estimate.yaml", ESTIMATE), "--checkpoint", folder.resolve("whole.checkpoint"));
    }

    @AfterContainer
    static void clear() throws IOException {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }

    private static Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Path mutated(String name, byte[] original, long seed) throws IOException {
        return Files.write(folder.resolve(name), Mutation.of(original, seed));
    }

    private static <T> T pick(List<T> choices, long seed) {
        return choices.get(Math.floorMod(seed, choices.size()));
    }

    private static void assertPlain(Path damaged, Object... arguments) throws IOException {
        String shown = Ascii.truncate(Files.readString(damaged, StandardCharsets.ISO_8859_1), 700, "...");
        Invocation run = org.junit.jupiter.api.Assertions.assertTimeoutPreemptively(
                Duration.ofMinutes(2), () -> Invocation.of(arguments), shown);
        assertThat(run.err()).as(shown).doesNotContain("defect", "ran out of memory", "Exception", "\tat ");
        assertThat(run.status() == 1 || run.status() == 2 ? run.err() : run.out())
                .as(shown)
                .isNotBlank();
    }

    private static void assertRuns(Path damaged, String scenario) throws IOException {
        assertPlain(damaged, "run", write("s.yaml", scenario));
    }

    @Property(seed = "1")
    void formulas(@ForAll long seed) throws IOException {
        String formula = new String(Mutation.of(pick(FORMULAS, seed).getBytes(UTF_8), seed), UTF_8);
        assertRuns(
                write("formula.txt", formula),
                "{task: estimate, variables: {x: 'uniform(0, 1)', y: '%s'}, outputs: {m: mean(y)}, run: {seed: 1, samples: 100, method: crude}}"
                        .formatted(formula.replace("'", "''")));
    }

    @Property(seed = "2", tries = 4 * TRIES)
    void scenarios(@ForAll long seed) throws IOException {
        Path file = mutated("s.yaml", pick(starters, seed).getBytes(UTF_8), seed);
        assertPlain(file, "check", file);
    }

    @Property(seed = "3")
    void tables(@ForAll long seed) throws IOException {
        var workbook = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(workbook, "test", "1.0")) {
            var sheet = book.newWorksheet("claims");
            sheet.value(0, 0, "paid");
            IntStream.range(1, 6).forEach(row -> sheet.value(row, 0, row * row));
        }
        byte[] text =
                "when;\"kind, of\";paid\r\n2024-01-02;fire;1.200,50\r\n2024-02-03;\"a \"\"b\"\"\";87\r\n2024-03-04;;3,5\r\n;;41\r\n"
                        .getBytes(UTF_8);
        byte[] damaged = seed % 3 == 0
                ? withinZip(workbook.toByteArray(), seed)
                : Mutation.of(seed % 3 == 1 ? workbook.toByteArray() : text, seed);
        assertRuns(
                Files.write(folder.resolve("table"), damaged),
                "{task: fit, data: {file: table, column: paid}, families: normal}");
    }

    /** Damages one entry and keeps the archive sound, so that the damage reaches the reader of sheets. */
    private static byte[] withinZip(byte[] archive, long seed) throws IOException {
        var bytes = new ByteArrayOutputStream();
        String victim = pick(List.of("sheet1.xml", "sharedStrings.xml", "workbook.xml", "styles.xml"), seed);
        try (var in = new ZipFile(
                        Files.write(folder.resolve("whole.xlsx"), archive).toFile());
                var out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                byte[] contents = in.getInputStream(entry).readAllBytes();
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(entry.getName().endsWith(victim) ? Mutation.of(contents, seed) : contents);
            }
        }
        return bytes.toByteArray();
    }

    @Property(seed = "4")
    void tsplib(@ForAll long seed) throws IOException {
        String cities =
                "NAME: five\nTYPE: TSP\nDIMENSION: 5\nEDGE_WEIGHT_TYPE: %s\nNODE_COORD_SECTION\n1 0 0\n2 10.5 3\n3 7 22\n4 31 9\n5 4 4\nEOF\n"
                        .formatted(pick(List.of("EUC_2D", "GEO", "ATT"), seed));
        assertRuns(
                mutated("five.tsp", cities.getBytes(UTF_8), seed),
                "{task: anneal, cities: five.tsp, restarts: 1, run: {seed: 1, samples: 1000}}");
    }

    @Property(seed = "5")
    void idx(@ForAll long seed) throws IOException {
        byte[] images = ByteBuffer.allocate(16 + 24)
                .putInt(0x803)
                .putInt(6)
                .putInt(2)
                .putInt(2)
                .put("six images of 2 x 2 dots".getBytes(UTF_8))
                .array();
        byte[] labels = ByteBuffer.allocate(8 + 6)
                .putInt(0x801)
                .putInt(6)
                .put(new byte[] {0, 1, 0, 1, 1, 0})
                .array();
        var zipped = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(zipped)) {
            out.write(images);
        }
        Files.write(folder.resolve("images"), images);
        Files.write(folder.resolve("labels"), labels);
        assertRuns(
                seed % 3 == 0
                        ? mutated("labels", labels, seed)
                        : mutated("images", seed % 3 == 1 ? zipped.toByteArray() : images, seed),
                "{task: train, data: {images: images, labels: labels}, model: logistic, epochs: 1, run: {seed: 1}}");
    }

    @Property(seed = "6")
    void models(@ForAll long seed) throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve("trained/model.safetensors"));
        int header = ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN).getInt();
        byte[] damaged = Mutation.of(whole, seed);
        if (seed % 4 != 0 && damaged.length > 8) {
            // With a header of the right length, the damage reaches its reader.
            ByteBuffer.wrap(damaged).order(ByteOrder.LITTLE_ENDIAN).putInt(header + damaged.length - whole.length);
        }
        assertRuns(
                Files.write(folder.resolve("model"), damaged),
                "{task: predict, model: model, data: {columns: {town: [old], area: [70]}}}");
    }

    @Property(seed = "7")
    void checkpoints(@ForAll long seed) throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve("whole.checkpoint"));
        byte[] damaged = Mutation.of(whole, seed);
        Path file = Files.write(folder.resolve("damaged.checkpoint"), damaged);
        if (damaged.length > 0 && !Arrays.equals(damaged, whole)) {
            Invocation.of("run", folder.resolve("estimate.yaml"), "--checkpoint", file)
                    .assertRefused("damaged.checkpoint");
            assertThat(file).hasBinaryContent(damaged);
        }
        // With a checksum that fits, damage near the start reaches the reader of the identity and the parts.
        byte[] start = Mutation.of(Arrays.copyOf(whole, 600), seed);
        byte[] body = Bytes.concat(start, Arrays.copyOfRange(whole, 600, whole.length - 32));
        Files.write(file, Bytes.concat(body, Hashing.sha256().hashBytes(body).asBytes()));
        assertPlain(file, "run", folder.resolve("estimate.yaml"), "--checkpoint", file);
    }
}
