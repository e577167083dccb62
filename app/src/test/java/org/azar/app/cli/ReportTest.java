package org.azar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.azar.app.output.Version;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ReportTest {
    /** For each task's starter, words from the titles of its charts. */
    private static final Map<String, String> EXPECTED = Map.ofEntries(
            Map.entry("estimate", "Distribution of cost, Exceedance of days, Convergence of late"),
            Map.entry("sample", "Distribution of, Q-Q plot"),
            Map.entry("arrivals", "Arrivals so far, Distribution of count"),
            Map.entry("fit", "Distribution of, Q-Q plot"),
            Map.entry("sum-tail", "Convergence"),
            Map.entry("option", "Paths of the price, Convergence of price"),
            Map.entry("portfolio-risk", "Contributions, Exceedance of loss"),
            Map.entry("aggregate-loss", "return period, Exceedance of net"),
            Map.entry("ruin", "Paths of the surplus, Ruin against capital"),
            Map.entry("chain", "Distance to stationarity, stationary distribution, Transitions"),
            Map.entry("recursion", "Trace of wait, Autocorrelation"),
            Map.entry("mcmc", "Trace of noise, Distribution of level[2], Autocorrelation"),
            Map.entry("ising", "magnetization against beta, Spins at beta = 0.44"),
            Map.entry("anneal", "course of the best search"),
            Map.entry("optimize", "descent of order"),
            Map.entry("train", "Loss by epoch, Predictions against"),
            Map.entry("predict", "predicted price"),
            Map.entry("sde", "Paths of r, Paths of s"),
            Map.entry("sde-convergence", "Errors of the scheme"),
            Map.entry("feynman-kac", "Convergence"),
            Map.entry("dirichlet", "Convergence"));

    static final String HOSTILE = "</script><!--<img src=x onerror=alert(1)>{{a}}&amp;";

    @TempDir
    Path folder;

    private Document report(String command, Path scenario, Object... more) throws IOException {
        Path page = folder.resolve("pages/report.html");
        Invocation run = Invocation.of(Stream.concat(Stream.of(command, scenario, "--report", page), Stream.of(more))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return Jsoup.parse(page);
    }

    private Path scenario(String text) throws IOException {
        return Files.writeString(folder.resolve("s.yaml"), text);
    }

    private static JsonNode chart(Document page, String title) {
        return JsonMapper.shared()
                .readTree(page.getElementById("data").data())
                .get(page.select("figure h3").eachText().indexOf(title));
    }

    @ParameterizedTest
    @MethodSource("org.azar.app.cli.CommandsTest#tasks")
    void everyStarterRunsWithoutAWarningAndHasItsCharts(String task) throws IOException {
        if (task.equals("predict")) {
            Invocation.of("run", scenario(Invocation.of("new", "train").out()), "--out", folder.resolve("trained"));
        }
        Path file = scenario(Invocation.of("new", task).out());
        assertThat(Invocation.of("check", file).out()).contains("valid");
        Document page = report("run", file);
        assertThat(page.select(".warning")).isEmpty();
        assertThat(page.select("figure h3").text()).contains(EXPECTED.get(task).split(", "));
        assertThat(page.select("section").eachAttr("id")).containsExactly("answer", "charts", "run");
        assertThat(page.select("[src], [href]:not([href^=data:])")).isEmpty();
    }

    @Test
    void aWeightedTailFollowsTheExactLawBeyondPlainSamples() throws IOException {
        Document page = report(
                "run",
                scenario(
                        "{task: estimate, variables: {x: exponential(rate = 1)}, outputs: {p: probability(x > 20)}, run: {seed: 1, method: {name: tilt, variable: x, mean: 20}}}"));
        JsonNode curves = chart(page, "Exceedance of x").get("series");
        assertThat(curves.at("/1/points/0/1").doubleValue()).isLessThan(1e-10);
        for (JsonNode curve : curves) {
            for (JsonNode point : curve.get("points")) {
                double reach =
                        Math.log(point.get(1).doubleValue() / point.get(2).doubleValue());
                assertThat(Math.log(point.get(1).doubleValue()))
                        .isCloseTo(-point.get(0).doubleValue(), within(2.5 * reach + 1e-3));
                assertThat(reach).isLessThan(0.6);
            }
        }
    }

    @Test
    void aHistogramShowsTheUsersQuantityWhateverTheMethod() throws IOException {
        Document page = report(
                "run",
                scenario(
                        "{task: estimate, variables: {x: 'normal(0, 1)', y: 'x + normal(0, 3)', z: 'normal(0, 1)'}, outputs: {m: mean(y)}, run: {seed: 1, method: {name: conditional, integrate: x}}}"));
        JsonNode bins = chart(page, "Distribution of y").at("/series/0/points");
        for (int i = 0; i + 1 < bins.size(); i++) {
            double x = (bins.at("/" + i + "/0").doubleValue()
                            + bins.at("/" + (i + 1) + "/0").doubleValue())
                    / 2;
            assertThat(bins.get(i).get(1).doubleValue())
                    .isCloseTo(Math.exp(-x * x / 20) / Math.sqrt(20 * Math.PI), within(0.014));
        }
    }

    @Test
    void thePageSaysHowToRepeatTheRunAndChangesNoDigit() throws IOException {
        Path file = Invocation.ROOT.resolve("examples/fit-claims.yaml");
        assertThat(report("run", file).getElementById("run").text()).contains("claims.csv SHA-256", Version.current());
        file = Invocation.ROOT.resolve("examples/what-if.yaml");
        Document page = report("run", file, "--set", "run.method=[sobol]", "--seed", 7, "--out", folder);
        assertThat(page.getElementById("command").text())
                .isEqualTo("azar run what-if.yaml --set 'run.method=[sobol]' --seed 7");
        assertThat(page.getElementById("scenario").wholeText()).isEqualTo(Files.readString(file));
        assertThat(new Invocation(0, Files.readString(folder.resolve("result.json")), "").json())
                .isEqualTo(Invocation.of("run", file, "--set", "run.method=[sobol]", "--seed", 7, "--json")
                        .json());
    }

    @Test
    void aComparisonRanksItsMethods() throws IOException {
        Path file = scenario(
                "{task: estimate, variables: {u: 'uniform(0, 1)'}, outputs: {m: mean(exp(u))}, run: {samples: 4096}}");
        assertThat(chart(report("compare", file), "Efficiency for m")
                        .get("bars")
                        .findValuesAsString("category"))
                .containsSubsequence("sobol", "crude");
    }

    static String hostileChain() {
        return "{task: chain, states: ['=1+1', '%s'], matrix: [[0.5, 0.5], [0.2, 0.8]]}".formatted(HOSTILE);
    }

    @Test
    void usersTextStaysText() throws IOException {
        Document page = report("run", scenario(hostileChain()), "--out", folder);
        assertThat(page.select("img")).isEmpty();
        assertThat(page.select("script")).hasSize(3);
        assertThat(page.select("#answer td").eachText()).contains(HOSTILE);
        assertThat(chart(page, "Transitions").at("/rows/names/1").stringValue()).isEqualTo(HOSTILE);
        assertThat(folder.resolve("states.csv")).content().contains("\n'=1+1,");
    }

    @Test
    void weightedSamplesGiveTheEstimateBack() throws IOException {
        Path file = scenario(
                "{task: estimate, variables: {z: 'normal(0, 1)'}, outputs: {p: probability(z > 5)}, run: {seed: 1, samples: 5000, method: {name: importance, proposals: {z: 'normal(5, 1)'}}}}");
        Invocation run = Invocation.of("run", file, "--json", "--out", folder, "--write-samples");
        List<String> lines = Files.readAllLines(folder.resolve("samples.csv"));
        assertThat(lines).hasSize(5001).first().isEqualTo("z,p,weight");
        assertThat(lines.stream()
                        .skip(1)
                        .map(line -> line.split(","))
                        .mapToDouble(row -> Double.parseDouble(row[1]) * Double.parseDouble(row[2]))
                        .average()
                        .orElseThrow())
                .isCloseTo(run.number("/estimates/p/value"), within(1e-18));
        Invocation.of("run", file, "--write-samples").assertRefused("--out DIR");
    }

    @Test
    void noInputIsOverwrittenAndABadNameCostsNoRun() throws IOException {
        Path data = Files.writeString(folder.resolve("ranking.csv"), "x\n1\n2\n4\n8\n");
        Path file = scenario("{task: fit, data: ranking.csv, families: normal}");
        Invocation.of("run", file, "--report", file).assertRefused("is an input");
        Invocation.of("run", file, "--report", folder).assertRefused("is a folder");
        Invocation.of("run", file, "--report", data.resolve("r.html")).assertRefused("it is a file");
        Invocation run = Invocation.of("run", file, "--out", folder);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("normal");
        assertThat(data).hasContent("x\n1\n2\n4\n8\n");
        assertThat(folder.resolve("result.json")).exists();
    }
}
