package org.azar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
@Timeout(900)
class KillIT {
    private static final String SCENARIO = """
            task: estimate
            variables: {x: 'gamma(shape = 2, scale = 1)', y: 'normal(x, x)'}
            outputs: {m: mean(y), q: 'quantile(y, 0.9)'}
            run: {seed: 1, method: crude, samples: %s}
            """;

    @TempDir
    Path folder;

    @Test
    void killedAtTenRandomMomentsARunEndsWithItsDigits() throws Exception {
        Path file = Files.writeString(folder.resolve("s.yaml"), SCENARIO.formatted("1e14"));
        Path checkpoint = folder.resolve("kept/run.checkpoint");
        var moments = new SplittableRandom(1);
        byte[] before = {};
        for (int kill = 0; kill < 10; kill++) {
            // It writes all the time, so that some kills fall within a write. It is far too long to end first.
            var host = HostProcess.start(
                    folder,
                    List.of("-Dazar.checkpoint.millis=10", "-XX:TieredStopAtLevel=1"),
                    "run",
                    file,
                    "--checkpoint",
                    checkpoint,
                    "--threads",
                    1 + kill % 3);
            while (!Files.exists(checkpoint)
                    || Files.size(checkpoint) < 1000
                    || Arrays.equals(Files.readAllBytes(checkpoint), before)) {
                assertThat(host.process().isAlive())
                        .as(Files.readString(host.err()))
                        .isTrue();
                Thread.sleep(5);
            }
            Thread.sleep(moments.nextInt(200));
            host.process().destroyForcibly();
            assertThat(host.finish().err().contains("Resuming")).isEqualTo(kill > 0);
            before = Files.readAllBytes(checkpoint);
        }
        Invocation stopped = Invocation.interruptedBy(() -> true, "run", file, "--json", "--checkpoint", checkpoint);
        assertThat(stopped.number("/samples")).isGreaterThan(50_000);
        Files.writeString(file, SCENARIO.formatted((long) stopped.number("/samples") + 1_000_000));
        Invocation resumed = Invocation.of("run", file, "--json", "--checkpoint", checkpoint);
        assertThat(resumed.err()).contains("Resuming");
        assertThat(resumed.json())
                .isEqualTo(Invocation.of("run", file, "--json").json());
        try (Stream<Path> files = Files.list(checkpoint.getParent())) {
            assertThat(files).containsExactly(checkpoint);
        }
    }

    /** A limit on the size of files makes writes fail part of the way, as a full disk does. */
    @Test
    void aFullDiskLosesNeitherTheLastCheckpointNorTheResult() throws Exception {
        Path file = Files.writeString(folder.resolve("s.yaml"), SCENARIO.formatted("1e5"));
        Path checkpoint = folder.resolve("run.checkpoint");
        Invocation.of("run", file, "--checkpoint", checkpoint);
        byte[] good = Files.readAllBytes(checkpoint);
        Files.writeString(file, SCENARIO.formatted("1e6"));
        List<String> command = new ArrayList<>(List.of("bash", "-c", "trap '' XFSZ; ulimit -f 8; exec \"$@\"", "-"));
        command.addAll(
                HostProcess.command(List.of("-XX:-UsePerfData"), "run", file, "--json", "--checkpoint", checkpoint));
        Invocation run = HostProcess.start(folder, new ProcessBuilder(command)).finish();
        assertThat(run.json()).isEqualTo(Invocation.of("run", file, "--json").json());
        assertThat(run.err()).contains("cannot write", "last good checkpoint is kept");
        assertThat(run.status()).isEqualTo(1);
        assertThat(checkpoint).hasBinaryContent(good);
    }
}
