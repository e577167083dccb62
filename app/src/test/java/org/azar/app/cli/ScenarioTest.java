package org.azar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
    private static final String SMALL = """
            task: estimate
            variables:
              no: normal(-1, 2)  # café
            outputs:
              m: "mean(no)"
            run:
              seed: 1
              samples: 1_000
              method: crude
            """;

    @TempDir
    Path folder;

    private Invocation run(byte[] scenario, String... options) throws IOException {
        Path file = Files.write(folder.resolve("s.yaml"), scenario);
        return Invocation.of(Stream.concat(Stream.of("run", file, "--json"), Stream.of(options))
                .toArray());
    }

    private Invocation run(String scenario, String... options) throws IOException {
        return run(scenario.getBytes(StandardCharsets.UTF_8), options);
    }

    @Test
    void everyFaultIsListedAtOnceWithItsLine() throws IOException {
        run("""
                task: estimate
                variabels:
                  x: nromal(0, 1)
                  y: 1
                  y: 2
                outputs:
                  m: quantile(y, 2)
                run:
                  seed: 1.5
                  confidence: 95
                  method: [crude, {name: antithetic, pairs: 2}]
                """)
                .assertRefused(
                        "s.yaml:2: variabels: unknown key 'variabels'; did you mean 'variables'?",
                        "s.yaml:3: variabels.x: unknown function 'nromal'",
                        "s.yaml:5: the key 'y' is repeated",
                        "s.yaml:7: outputs.m: the level",
                        "s.yaml:9: run.seed: must be a whole number, not '1.5'",
                        "s.yaml:10: run.confidence: must be below 1, not 95",
                        "s.yaml:11: run.method[1].pairs: unknown key");
    }

    @Test
    void faultsComeInTheOrderOfTheirLinesAfterThoseOfOptions() throws IOException {
        String scenario = "task: estimate\n" + "\n".repeat(7) + "run: {samples: 1}\noutputs: {m: mean(y)}";
        assertThat(run(scenario, "--set", "run.confidence=95").err())
                .containsSubsequence("--set: run.confidence", "s.yaml:9: run.samples", "s.yaml:10: outputs.m");
    }

    @Test
    void anOutputNamedLikeAChangeKeepsItsRow() throws IOException {
        Path file = Files.writeString(
                folder.resolve("s.yaml"),
                "{task: estimate, outputs: {m: mean(1), change of m: mean(777)}, variants: {b: {outputs.m: mean(334)}}}");
        assertThat(Invocation.of("run", file).out()).containsSubsequence("variant b", "777", "333");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `` | expected a scenario
            [1, 2] | found a list
            task: estimat | did you mean 'estimate'?
            outputs: {m: mean(1)} | task: this key is required
            task: estimate | outputs: this key is required
            {task: estimate, outputs: {}} | at least one entry
            {task: estimate, outputs: {m: mean(1)}, run: 5} | expected keys such as
            {task: estimate, outputs: {m: mean(1)}, run: {samples: many}} | must be a number
            {task: estimate, outputs: {m: mean(1)}, run: {samples: 9, relative_error: 1%}} | only one of
            {task: estimate, outputs: {m: mean(1)}, run: {method: crud}} | did you mean 'crude'?
            {task: estimate, outputs: [ | not valid YAML
            {task: *other} | no anchor
            """)
    void aBadScenarioIsRefused(String scenario, String message) throws IOException {
        run(scenario).assertRefused("s.yaml:", message);
    }

    @Test
    void limitsAreRefusedByName() throws IOException {
        run("#".repeat(10_000_001)).assertRefused("10 MB");
        run("a: " + "[".repeat(10_000)).assertRefused("nesting", "200");
        var bomb = new StringBuilder("a0: &a0 [x, x]\n");
        IntStream.range(1, 60).forEach(i -> bomb.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1)));
        run(bomb.toString()).assertRefused("aliases", "10 MB");
    }

    @Test
    void aFileAsPeopleSaveItGivesTheSameResult() throws IOException {
        var expected = run(SMALL).json();
        for (String charset : List.of("UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            assertThat(run(SMALL.getBytes(Charset.forName(charset))).json())
                    .as(charset)
                    .isEqualTo(expected);
        }
        List<String> variants = List.of(
                "\uFEFF" + SMALL.replace("\n", "\r\n"),
                SMALL.replace("\n", "\r"),
                SMALL.replace("  ", "\t"),
                SMALL.replace("  seed", "\tseed"),
                SMALL.replace(' ', '\u00A0'),
                SMALL.replace("\"mean(no)\"", "“mean(no)”").replace('-', '−'),
                "{task: estimate, variables: {no: normal(-1, 2)}, outputs: {m: mean(no)}, run: {seed: 1, samples: 1e3, method: crude}}",
                "{\n\t\"task\":\"estimate\",\"variables\":{\"no\":\"normal(-1, 2)\"},\"outputs\":{\"m\":\"mean(no)\"},\"run\":{\"seed\":1,\"samples\":1000,\"method\":\"crude\"}}");
        for (String variant : variants) {
            assertThat(run(variant).json()).as(variant).isEqualTo(expected);
        }
    }

    @Test
    void keysCanBeSetFromTheCommandLine() throws IOException {
        Invocation run = run(
                SMALL,
                "--seed",
                "7",
                "--set",
                "constants.c=5",
                "--set",
                "outputs.m=mean(c + no / 100)",
                "--set",
                "run.relative_error=1%");
        assertThat(run.number("/seed")).isEqualTo(7);
        assertThat(run.number("/estimates/m/value")).isCloseTo(4.99, within(0.002));
        run(SMALL, "--set", "run.sampels=5").assertRefused("--set: run.sampels: unknown key");
        run(SMALL, "--set", "run.seed.x=5").assertRefused("cannot set run.seed.x");
        run(SMALL, "--set", "run.seed").assertRefused("KEY=VALUE");
    }

    @Test
    void theExitStatusSaysHowTheRunEnded() throws IOException {
        Invocation spent = run(SMALL, "--set", "run.max_samples=100");
        assertThat(spent.status()).isEqualTo(3);
        assertThat(spent.json().get("status").stringValue()).isEqualTo("budget");
        Invocation failed = run(SMALL, "--set", "outputs.m=mean(log(no))");
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).contains("NaN", "no = ").doesNotContain("\tat ");
        assertThat(run(SMALL, "--set", "outputs.m=mean(log(no))", "-v").err()).contains("\tat ");
    }

    @Test
    void whatIsNotSelectedNamesItsPlugin() throws IOException {
        run(SMALL, "--plugins", "rng").assertRefused("needs the plugin 'estimators'");
        run(SMALL, "--plugins", "estimators").assertRefused("needs the plugin 'rng'");
        run(SMALL, "--plugins", "rnd").assertRefused("did you mean 'rng'?");
    }
}
