package org.azar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Starts the packaged host in a JVM of its own, on the module path. */
record HostProcess(Process process, Path out, Path err) {
    static final Path LIB = Path.of("target", "lib").toAbsolutePath();

    static HostProcess start(Path folder, List<String> jvmOptions, Object... arguments) throws IOException {
        return start(folder, new ProcessBuilder(command(jvmOptions, arguments)));
    }

    static List<String> command(List<String> jvmOptions, Object... arguments) {
        return command(Main.class, jvmOptions, arguments);
    }

    static List<String> command(Class<?> main, List<String> jvmOptions, Object... arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(jvmOptions);
        command.addAll(List.of(
                "-Dguice_bytecode_gen_option=DISABLED",
                "-p",
                LIB.toString(),
                "--add-modules",
                "ALL-MODULE-PATH",
                "-m",
                "org.azar.app/" + main.getName()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return command;
    }

    static HostProcess start(Path folder, ProcessBuilder builder) throws IOException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        return new HostProcess(
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
    }

    Invocation finish() throws IOException, InterruptedException {
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("the host ended")
                    .isTrue();
            return new Invocation(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
