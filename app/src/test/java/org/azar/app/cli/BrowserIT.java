package org.azar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports in the Chromium or Chrome that AZAR_BROWSER names. */
@EnabledIfEnvironmentVariable(named = "AZAR_BROWSER", matches = ".+")
class BrowserIT {
    @TempDir
    Path folder;

    private Document opened(Path scenario) throws Exception {
        Path page = folder.resolve("report.html");
        assertThat(HostProcess.start(folder, List.of(), "run", scenario, "--report", page)
                        .finish()
                        .status())
                .isZero();
        List<String> command = new ArrayList<>(List.of(
                System.getenv("AZAR_BROWSER"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--enable-logging=stderr",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile"),
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start as root with its sandbox.
            command.add(1, "--no-sandbox");
        }
        Invocation browser =
                HostProcess.start(folder, new ProcessBuilder(command)).finish();
        assertThat(browser.err()).doesNotContain("CONSOLE");
        return Jsoup.parse(browser.out());
    }

    @Test
    void everyKindOfChartIsDrawnWithItsLabelsAsText() throws Exception {
        Document page = opened(Files.writeString(folder.resolve("s.yaml"), ReportTest.hostileChain()));
        assertThat(page.select("figure")).hasSize(3).allSatisfy(figure -> {
            assertThat(figure.select("svg path")).hasSizeGreaterThan(4);
            assertThat(figure.html()).doesNotContain("NaN");
        });
        assertThat(page.select("svg text").eachText())
                .contains("step", "Doeblin's bound", "probability", "0.8", "=1+1", "1e-5")
                .anyMatch(text -> text.startsWith("</script><!--<img"));
        assertThat(page.select("img")).isEmpty();
    }
}
