package org.azar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginPathIT {
    private static final Path EXAMPLE = Invocation.ROOT.resolve("examples/plugin");

    @TempDir
    Path folder;

    private Invocation azar(Object... arguments) throws Exception {
        Object[] all = Stream.concat(Stream.of(arguments), Stream.of("--plugin-path", folder.resolve("jars")))
                .toArray();
        return HostProcess.start(folder, List.of(), all).finish();
    }

    /** Builds the example plugin with a change to its source. */
    private void build(String name, String from, String to) throws IOException {
        Path classes = Files.createDirectories(folder.resolve(name));
        List<String> javac = new ArrayList<>(List.of("-p", HostProcess.LIB.toString(), "-d", classes.toString()));
        for (String file : List.of("module-info.java", "dice/DicePlugin.java")) {
            String source = Files.readString(EXAMPLE.resolve(file)).replace(from, to);
            javac.add(Files.writeString(classes.resolve(Path.of(file).getFileName()), source)
                    .toString());
        }
        Path jar = Files.createDirectories(folder.resolve("jars")).resolve(name + ".jar");
        tool("javac", javac.toArray(String[]::new));
        tool("jar", "-c", "-f", jar.toString(), "-C", classes.toString(), ".");
    }

    private static void tool(String name, String... arguments) {
        var log = new StringWriter();
        int status =
                ToolProvider.findFirst(name).orElseThrow().run(new PrintWriter(log), new PrintWriter(log), arguments);
        assertThat(status).as(log.toString()).isZero();
    }

    @Test
    void anOutsidePluginIsBoundValidatedInjectedAndRun() throws Exception {
        build("dice", "", "");
        Path scenario = Files.writeString(
                folder.resolve("dice.yaml"), azar("new", "dice").out());
        Invocation run = azar("run", scenario, "--json");
        assertThat(run.number("/estimates/total/value")).isCloseTo(10.5, within(0.05));
        azar("run", scenario, "--set", "dice=0").assertRefused("dice: must be at least 1, not 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            return "dice"; | return "rng"; | duplicate plugin id 'rng'
            return "dice"; | return "My Dice"; | lower-case words
            return "dice"; | throw new IllegalStateException("no licence"); | no licence
            """)
    void aFaultyPluginIsRefusedWithItsJar(String from, String to, String message) throws Exception {
        build("faulty", from, to);
        azar("plugins").assertRefused("faulty.jar", message);
    }

    @Test
    void aSecondCopyIsRefused() throws Exception {
        build("dice", "", "");
        Files.copy(folder.resolve("jars/dice.jar"), folder.resolve("jars/copy.jar"));
        azar("plugins").assertRefused("duplicate", "dice.jar", "copy.jar");
    }

    @Test
    void aFileThatIsNoJarIsRefused() throws Exception {
        Files.writeString(Files.createDirectories(folder.resolve("jars")).resolve("torn.jar"), "PK");
        azar("plugins").assertRefused("cannot load", "torn.jar");
    }
}
