package org.azar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionTasksTest {
    @TempDir
    Path folder;

    private Invocation run(String scenario, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), scenario);
        return Invocation.of(Stream.concat(Stream.of("run", file, "--json"), Stream.of(options))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"crude", "inversion", "rejection"})
    void theDrawsThatAreWrittenAreThoseBehindTheEstimate(String method) throws IOException {
        Invocation run = run(
                "{task: sample, distribution: 'beta(2, 5)', run: {seed: 1, samples: 10001, method: " + method + "}}",
                "--out",
                folder.resolve("out"));
        run.assertEstimate("/estimates/mean", 2.0 / 7, 0.0017);
        DoubleSummaryStatistics written = Files.readAllLines(folder.resolve("out/samples.csv")).stream()
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .summaryStatistics();
        assertThat(written.getCount()).isEqualTo(10_001);
        assertThat(written.getAverage()).isCloseTo(run.number("/estimates/mean/value"), within(1e-12));
        assertThat(folder.resolve("out/result.json")).hasContent(run.out());
    }

    @Test
    void arrivalsFollowTheirRate() throws IOException {
        Invocation run = run("""
                task: arrivals
                rate: 2 * t
                horizon: 2
                paths: 2000
                outputs:
                  n: mean(count)
                  early: probability(first < 1)
                  quiet_ends: probability(first > 0.5 and last < 1.8)
                run: {seed: 1, method: crude}
                """, "--out", folder);
        run.assertEstimate("/estimates/n", 4, 0.007);
        run.assertEstimate("/estimates/early", 1 - Math.exp(-1), 0.002);
        run.assertEstimate("/estimates/quiet_ends", Math.exp(-0.25 - (4 - 1.8 * 1.8)), 0.002);
        double[] times = Files.readAllLines(folder.resolve("arrivals.csv")).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.replaceFirst(".*,", "")))
                .toArray();
        assertThat((double) times.length).isCloseTo(8000, within(4 * Math.sqrt(8000)));
        assertThat(DoubleStream.of(times).average().orElseThrow())
                .isCloseTo(4.0 / 3, within(4 * Math.sqrt(2.0 / 9 / 8000)));
        run("{task: arrivals, rate: sin(t), horizon: 10}").assertRefused("rate", "at time 3.14");
    }

    @Test
    void theFormulaOfAFitCanBePasted() throws IOException {
        Files.writeString(folder.resolve("d.csv"), "id;Loss\n1;1,5\n2;?\n3;2,5\n4;0\n5;8\n");
        Invocation fit = run(
                "{task: fit, data: {file: d.csv, column: loss, missing: drop}, families: [exponential, lognormal]}");
        assertThat(fit.json().findValuesAsString("code")).containsExactly("family-skipped", "rows-dropped");
        assertThat(run("task: sample\ndistribution: "
                                + fit.json().at("/values/formula").asString())
                        .number("/values/exact_mean"))
                .isCloseTo(3, within(1e-4));
        run("{task: fit, data: {file: d.csv, column: loss}}").assertRefused("s.yaml:1: data", "row 3", "missing: drop");
        run("{task: fit, values: [1, 2, 3], families: [poisson, gamma]}").assertRefused("cannot be compared");
    }

    @Test
    void aCopulaJoinsAnyLawsAndLeavesThemTheirOwn() throws IOException {
        String scenario = """
                task: estimate
                constants: {rho: 1}
                variables:
                  shape: uniform(2, 3)
                  a: gamma(shape = shape, scale = 1)
                  b: compound(2, exponential(mean = 1))
                  total: a + b
                dependence:
                  - {variables: [a, b], correlation: [[1, rho], [rho, 1]]}
                outputs:
                  total: mean(total)
                  gap: mean(abs(cdf(gamma(shape = shape, scale = 1), a) - cdf(gamma(shape = 2, scale = 1), b)))
                run: {seed: 1, samples: 5000, method: crude}
                """;
        Invocation run = run(scenario);
        run.assertEstimate("/estimates/total", 4.5, 0.05);
        assertThat(run.number("/estimates/gap/value")).isLessThan(1e-6);
        run(scenario.replace("[a, b]", "[a, total]"))
                .assertRefused("dependence[0].variables[1]", "one call of a distribution");
        run(scenario.replace("[a, b]", "[a, a]")).assertRefused("listed twice");
        run(scenario.replace("[a, b]", "[a, b], copula: t")).assertRefused("needs df");
        run(scenario.replace("[rho, 1]", "[0.5, 1]")).assertRefused("symmetric");
    }

    @Test
    void aFolderThatCannotBeMadeIsRefusedBeforeTheRun() throws IOException {
        run("{task: sample, distribution: 'poisson(3)'}", "--out", folder.resolve("s.yaml"))
                .assertRefused("it is a file");
    }
}
