package org.azar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.azar.app.checkpoint.CheckpointFile;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Holds this version to each {@link Release}: its checkpoints resume with their work, and nothing is gone from its surface. */
class ReleaseTest {
    @TempDir
    Path temporary;

    @TestFactory
    List<DynamicTest> whatWasReleasedKeepsWorking() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Release release : Release.all()) {
            Path stored = Files.createDirectory(temporary.resolve(release + "-stored"));
            try (FileSystem archive = release.archive()) {
                StoredRun.copyFiles(archive.getPath("/"), stored);
            }
            Path work = Files.createDirectory(temporary.resolve(release.toString()));
            StoredRun.copyFiles(release.folder(), work);
            List<StoredRun> resumable = release.runs().stream()
                    .filter(run -> Files.exists(run.checkpoint(stored)))
                    .toList();
            assertThat(resumable).hasSizeGreaterThan(100);
            for (StoredRun run : resumable) {
                Files.copy(run.checkpoint(stored), run.checkpoint(work), StandardCopyOption.REPLACE_EXISTING);
            }
            Map<StoredRun, Invocation> runs =
                    release.runs().parallelStream().collect(Collectors.toMap(run -> run, run -> run.runIn(work)));

            tests.add(dynamicTest(release + " lost nothing of its surface", () -> {
                runs.forEach((run, made) ->
                        assertThat(made.status()).as("%s: %s", run, made.err()).isZero());
                Set<String> now = Surface.of(runs, work);
                assertThat(release.surface().stream().filter(line -> !now.contains(line)))
                        .as("what is gone since %s", release)
                        .isEmpty();
            }));
            boolean sameDigits = release.hasThisArithmetic();
            for (StoredRun run : resumable) {
                tests.add(dynamicTest(release + " " + run + " resumes", () -> {
                    assumeTrue(sameDigits, "this JVM rounds otherwise than the one that wrote the checkpoint");
                    assertResumed(run, runs.get(run), stored, work);
                }));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    /** A sampler that starts afresh adds a part to the file, and one that misreads its part gives another estimate. */
    private static void assertResumed(StoredRun run, Invocation made, Path stored, Path work) throws IOException {
        assertThat(made.err()).as(run.name()).contains("Resuming").doesNotContain("afresh");
        assertThat(parts(run.checkpoint(work)))
                .as("the parts of %s, with those that started afresh", run)
                .isEqualTo(parts(run.checkpoint(stored)));
        JsonNode then = StoredRun.parse(Files.readString(stored.resolve(run + ".json")));
        then.path("estimates").properties().forEach(estimate -> {
            double value = estimate.getValue().path("value").asDouble();
            double error = estimate.getValue().path("std_error").asDouble(0);
            assertThat(made.number("/estimates/" + estimate.getKey() + "/value"))
                    .as("%s of %s", estimate.getKey(), run)
                    .isCloseTo(value, within(0.01 * error + 1e-9 * Math.abs(value)));
        });
    }

    private static int parts(Path checkpoint) {
        List<?> parts = CheckpointFile.read(checkpoint).orElseThrow().parts();
        return parts.size();
    }
}
