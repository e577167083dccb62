package org.azar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProcessIT {

    private static final Path DELAY = Invocation.ROOT.resolve("examples/project-delay.yaml");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.azar.app.cli.CommandsTest#examples")
    void threadsVectorsAndLocaleDoNotChangeTheResult(Path example) throws Exception {
        var scalar = HostProcess.start(
                folder, List.of("-Duser.language=tr", "-Duser.country=TR"), "run", example, "--json", "--threads", 1);
        // This JVM has the vector module, and uses it from the start.
        var vectors = Invocation.of("run", example, "--json", "--threads", 7).json();
        assertThat(scalar.finish().json()).isEqualTo(vectors);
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
    @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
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
