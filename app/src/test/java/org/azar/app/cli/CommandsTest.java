package org.azar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.azar.api.plugin.Contribution;
import org.azar.api.plugin.TaskType;
import org.azar.app.plugins.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CommandsTest {
    @TempDir
    Path folder;

    static Stream<Contribution> contributions() {
        return Plugins.load(List.of(), List.of()).installed().stream()
                .flatMap(plugin -> plugin.contributions().stream());
    }

    static Stream<String> tasks() {
        return contributions().filter(TaskType.class::isInstance).map(Contribution::name);
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Invocation.ROOT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".yaml")).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleRunsWithoutAWarning(Path example) {
        Invocation run = Invocation.of("run", example, "--report", folder.resolve("report.html"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains(" s on ").doesNotContain("Warning");
    }

    @Test
    void everyContributionIsListedAndDescribed() {
        String listing = Invocation.of("plugins").out();
        assertThat(contributions()).isNotEmpty().allSatisfy(offer -> {
            assertThat(listing).contains(offer.name());
            assertThat(Invocation.of("describe", offer.name()).out()).contains(offer.name() + " (", "Example:");
        });
        assertThat(Invocation.of("describe", "estimate").out().replaceAll("\\s+", " "))
                .contains("Must be at least 0.5 and below 1. Default: 0.95.");
    }

    @Test
    void misuseIsRefused() {
        Invocation.of().assertRefused("--help");
        Invocation.of("descibe").assertRefused("describe");
        Invocation.of("describe", "nromal").assertRefused("did you mean 'normal'?");
        Invocation.of("run", folder.resolve("none.yaml")).assertRefused("no such file");
        Invocation.of("run", folder).assertRefused("it is a folder");
        Invocation.of("run", "any.yaml", "--threads", "0").assertRefused("--threads");
    }
}
