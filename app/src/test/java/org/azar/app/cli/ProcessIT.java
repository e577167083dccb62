package org.azar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ProcessIT {

    private static final Path DELAY = Invocation.ROOT.resolve("examples/project-delay.yaml");

    @TempDir
    Path folder;

    @Test
    void threadsVectorsAndLocaleDoNotChangeTheResult() throws Exception {
        List<Path> examples = CommandsTest.examples();
        List<String> command = HostProcess.command(
                EveryExample.class,
                List.of(
                        "-Duser.language=tr",
                        "-Duser.country=TR",
                        "--patch-module",
                        "org.azar.app=target/test-classes"),
                Stream.concat(Stream.of(folder), examples.stream()).toArray());
        var scalar = HostProcess.start(folder, new ProcessBuilder(command));
        // This JVM has the vector module, and uses it from the start.
        List<JsonNode> vectors = examples.stream()
                .map(example ->
                        Invocation.of("run", example, "--json", "--threads", 7).json())
                .toList();
        Invocation ended = scalar.finish();
        assertThat(ended.status()).as(ended.err()).isZero();
        assertThat(examples).isNotEmpty();
        for (int i = 0; i < examples.size(); i++) {
            String printed = Files.readString(folder.resolve(examples.get(i).getFileName()));
            assertThat(new Invocation(0, printed, "").json())
                    .as("%s", examples.get(i))
                    .isEqualTo(vectors.get(i));
        }
    }

    @Test
    void aLongRunWithAQuantileFitsASmallHeap() throws Exception {
        Invocation run = HostProcess.start(
                        folder,
                        List.of("-Xmx64m"),
                        "run",
                        DELAY,
                        "--json",
                        "--threads",
                        2,
                        "--set",
                        "run.method=crude",
                        "--set",
                        "run.samples=1e8",
                        "--set",
                        "outputs={median: quantile(days, 0.5)}")
                .finish();
        assertThat(run.number("/estimates/median/value"))
                .isCloseTo(10, within(4 * run.number("/estimates/median/std_error")));
        assertThat(run.number("/estimates/median/std_error")).isLessThan(1e-3);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    @Timeout(300)
    void aSignalPrintsTheResultSoFar() throws Exception {
        var host = HostProcess.start(
                folder, List.of("-Dazar.terminal=true"), "run", DELAY, "--json", "--set", "run.samples=1e14");
        while (host.process().isAlive() && !Files.readString(host.err()).contains(" left ")) {
            Thread.sleep(50);
        }
        // A build that runs in the background ignores SIGINT. SIGTERM takes the same way, and ends with 143.
        host.process().destroy();
        Invocation run = host.finish();
        assertThat(run.json().get("status").stringValue()).isEqualTo("interrupted");
        assertThat(run.status()).isIn(130, 143);
    }
}
