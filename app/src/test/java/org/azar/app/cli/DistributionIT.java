package org.azar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.azar.app.output.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, as a user unpacks it. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
    @TempDir
    Path folder;

    private Path unpack() throws IOException {
        Path place = folder.resolve("Program Files (x86)");
        try (var zip = new ZipFile("target/azar-" + Version.current() + ".zip")) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path file = place.resolve(entry.getName());
                if (!entry.isDirectory()) {
                    Files.createDirectories(file.getParent());
                    Files.copy(zip.getInputStream(entry), file);
                }
            }
        }
        return place.resolve("azar-" + Version.current());
    }

    private static List<Path> permit(Path home, boolean writing) throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.filter(file -> file.toFile().setWritable(writing)).toList();
        }
    }

    private Invocation launch(Path launcher, Object... arguments) throws Exception {
        var builder = new ProcessBuilder(Stream.concat(Stream.of("bash", launcher), Stream.of(arguments))
                .map(String::valueOf)
                .toList());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("my cache").toString());
        return HostProcess.start(folder, builder.directory(folder.toFile())).finish();
    }

    @Test
    void itRunsReadOnlyThroughALinkAndLoadsItsPluginsFolder() throws Exception {
        Path home = unpack();
        ExamplePlugin.build(folder.resolve("classes"), home.resolve("plugins/wind.jar"), "", "");
        Path link = Files.createSymbolicLink(folder.resolve("azar"), home.resolve("azar"));
        List<Path> before = permit(home, false);
        try {
            Invocation fit =
                    launch(link, "run", home.resolve("examples/fit-claims.yaml"), "--json", "--report", "fit.html");
            assertThat(fit.json())
                    .isEqualTo(Invocation.of("run", Invocation.ROOT.resolve("examples/fit-claims.yaml"), "--json")
                            .json());
            assertThat(folder.resolve("fit.html")).content().contains("echarts");
            launch(link, "run", home.resolve("examples/plugin/gusts.yaml"), "--json")
                    .assertEstimate("/estimates/mean_speed", 6 * Math.sqrt(Math.PI / 2), 0.02);
        } finally {
            assertThat(permit(home, true)).containsExactlyInAnyOrderElementsOf(before);
        }
        assertThat(home.resolve("azar.cmd")).content().contains("\r\n", "org.azar.app.cli.Main");
    }
}
