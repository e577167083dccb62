package org.azar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class MethodsTest {
    private static final String SCENARIO = """
            task: estimate
            constants: {shift: 0}
            variables:
              z: normal(shift, 1)
            outputs:
              y: mean(exp(z))
            run: {seed: 1, samples: 16384}
            """;

    @TempDir
    Path folder;

    private Invocation invoke(String command, String scenario, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), scenario);
        return Invocation.of(Stream.concat(Stream.of(command, file, "--json"), Stream.of(options))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{constants.shift: 0.1}",
                "{constants: {shift: 0.1}}",
                "{constants.more: 0.1, variables.z: 'normal(more, 1)'}"
            })
    void aVariantGivesItsEstimateAndItsPairedDifference(String changes) throws IOException {
        Invocation run = invoke("run", SCENARIO + "variants: {up: " + changes + "}", "--set", "run.method=crude");
        run.assertEstimate("/variants/up/estimates/y", Math.exp(0.6), 0.025);
        run.assertEstimate("/variants/up/differences/y", Math.exp(0.6) - Math.exp(0.5), 0.0025);
    }

    @Test
    void everySimulatingTaskTakesVariants() throws IOException {
        invoke(
                        "run",
                        "{task: arrivals, rate: 2, horizon: 10, run: {seed: 1, method: crude}, variants: {v: {rate: 2.1}}}")
                .assertEstimate("/variants/v/differences/mean_count", 1, 0.002);
        invoke(
                        "run",
                        "{task: sample, distribution: 'poisson(3)', run: {seed: 1}, variants: {v: {distribution: 'poisson(4)'}}}")
                .assertEstimate("/variants/v/differences/mean", 1, 0.002);
        invoke(
                        "run",
                        "{task: sum-tail, term: 'normal(0, 1)', terms: 4, above: 12, run: {seed: 1}, variants: {v: {above: 10}}}")
                .assertEstimate("/variants/v/differences/probability", 2.866515719e-7 - 9.86587645e-10, 3e-9);
    }

    @Test
    void aFaultyVariantIsRefusedByName() throws IOException {
        invoke("run", SCENARIO + "variants: {up: {constants.shif: 1}}")
                .assertRefused("s.yaml:8: variants.up", "did you mean 'shift'?");
        invoke("run", SCENARIO + "variants: {up: {run.seed: 2}}").assertRefused("all variants share");
        invoke("run", SCENARIO + "variants: {up: {variables.z: 'normal(0, -1)'}}")
                .assertRefused("s.yaml:8: variables.z: in the variant 'up'");
        invoke("run", "{task: fit, values: [1, 2, 4], variants: {v: {values: [1, 2, 3]}}}")
                .assertRefused("cannot have variants");
    }

    @Test
    void compareRunsWhatAppliesAndSaysWhatDoesNot() throws IOException {
        JsonNode result = invoke("compare", SCENARIO, "--method", "{name: tilt, variable: z, theta: 0.9}")
                .json();
        assertThat(result.at("/tables/comparison").findValuesAsString("method"))
                .startsWith("crude")
                .contains("sobol", "auto", "{name: tilt, variable: z, theta: 0.9}")
                .doesNotContain("conditional");
        assertThat(result.at("/tables/comparison/0/efficiency").doubleValue()).isEqualTo(1);
        assertThat(result.get("notes").toString()).contains("Left out conditional", "exp");
        assertThat(result.get("warnings")).isEmpty();
    }

    @Test
    void compareFlagsASingleTiltOnATwoSidedEvent() {
        JsonNode result = Invocation.of(
                        "compare",
                        Invocation.ROOT.resolve("examples/two-sided-sum.yaml"),
                        "--json",
                        "--set",
                        "run.samples=20000",
                        "--set",
                        "terms=5",
                        "--set",
                        "above=12",
                        "--set",
                        "below=-12",
                        "--method",
                        "{name: tilt, theta: 2.4}")
                .json();
        assertThat(result.get("warnings").findValuesAsString("code")).containsExactly("methods-disagree");
        assertThat(result.at("/tables/comparison").findValuesAsString("flags"))
                .filteredOn(flags -> flags.contains("disagrees"))
                .containsExactly("disagrees single-tilt");
    }

    @Test
    void compareTrustsTheOneMethodThatMeetsARareCause() throws IOException {
        JsonNode result = invoke(
                        "compare",
                        "{task: estimate, outputs: {m: 'mean(normal(100, 10) + 1e10 * bernoulli(1e-8))'}, run: {seed: 1, samples: 4096}}")
                .json();
        assertThat(result.at("/warnings/0/message").asString()).endsWith("Trust auto.");
        for (JsonNode row : result.at("/tables/comparison")) {
            boolean missed = row.get("estimate").doubleValue() < 150;
            assertThat(row.get("flags").asString().contains("disagrees"))
                    .as(row.toString())
                    .isEqualTo(missed);
        }
    }

    @Test
    void aLongRunOfARecursionWarnsOfAShockThatItNeverMet() throws IOException {
        JsonNode result = invoke(
                        "run",
                        "{task: recursion, state: {x: {start: 0, next: '0.5 * x + normal(1, 1) + 1e7 * bernoulli(1e-8)'}}, outputs: {m: mean(x)}, run: {seed: 1}}")
                .json();
        assertThat(result.get("warnings").findValuesAsString("code")).containsExactly("rare-cause");
    }

    @Test
    void aListOfSizesShowsTheErrorStayingBounded() throws IOException {
        JsonNode rows = invoke(
                        "run",
                        "{task: sum-tail, term: 'lomax(shape = 1.5, scale = 1)', terms: 5, above: [1e2, 1e4, 1e6], run: {seed: 1, samples: 20000}}")
                .json()
                .at("/tables/rarity");
        assertThat(rows.findValues("error_per_sample")).hasSize(3).allMatch(error -> error.doubleValue() < 1);
        assertThat(rows.at("/2/probability").doubleValue()).isCloseTo(5e-9, withinPercentage(0.01));
    }
}
