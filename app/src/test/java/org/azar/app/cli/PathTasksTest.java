package org.azar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathTasksTest {
    private static final String SDE =
            "{task: sde, state: {x: {start: 0, diffusion: 1}}, horizon: 1, steps: 4, outputs: {m: 'mean(path_max(x))'}, run: {seed: 1, samples: 16384}}";

    @TempDir
    Path folder;

    private Invocation run(String scenario, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), scenario);
        return Invocation.of(Stream.concat(Stream.of("run", file, "--json"), Stream.of(options))
                .toArray());
    }

    @Test
    void anSdeWritesItsPicturesTakesVariantsAndAdmitsItsBias() throws IOException {
        Invocation run = run(
                SDE, "--out", folder, "--set", "variants={v: {state.x.diffusion: 1.1}}", "--set", "run.method=crude");
        run.assertEstimate("/variants/v/differences/m", 0.1 * Math.sqrt(2 / Math.PI), 5e-4);
        assertThat(run.json().get("notes").toString()).contains("leaves out the bias");
        assertThat(Files.readAllLines(folder.resolve("paths.csv")))
                .startsWith("path,t,x", "1,0,0")
                .hasSize(1 + 20 * 5);
        assertThat(Files.readAllLines(folder.resolve("bands.csv"))).hasSize(1 + 5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "step=0.1|either steps",
                "state.x.kappa=1|only with a process",
                "state.x={process: cir, start: 1, kappa: 1}|takes start, kappa, theta and sigma",
                "state.x={process: gbm, start: -1, mu: 0, sigma: 1}|above 0",
                "state.x.diffusion=[1, 2]|add noises: 2",
                "noises=2|each of the 2 noises",
                "correlation=[[1, 0], [0, 1]]|needs 1 rows",
                "constants.x=1|already has a meaning",
                "run.method=multilevel|absolute_error",
                "horizon=0|above 0"
            })
    void aFaultySystemIsRefused(String change, String words) throws IOException {
        run(SDE, "--set", change).assertRefused(words);
    }

    @Test
    void theGridOfADirichletProblemSharesItsRandomNumbers() throws IOException {
        Invocation run = run(
                "{task: dirichlet, coordinates: [x, y], domain: {ball: {center: [0, 0], radius: 1}}, boundary: x, grid: {x: [0.3, 0.3001, 2], y: [0.2]},"
                        + " run: {seed: 1, samples: 10000, method: crude}}",
                "--out",
                folder);
        run.assertEstimate("/estimates/u(0.3, 0.2)", 0.3, 0.007);
        assertThat(run.number("/estimates/u(0.3001, 0.2)/value") - run.number("/estimates/u(0.3, 0.2)/value"))
                .isCloseTo(1e-4, within(1e-4));
        assertThat(Files.readAllLines(folder.resolve("solution.csv")))
                .startsWith("x,y,u,std_error,low,high")
                .hasSize(3);
        assertThat(run.json().get("notes").toString()).contains("outside the domain");
    }

    @Test
    void feynmanKacSolvesOverTimesAndStarts() throws IOException {
        String scenario =
                "{task: feynman-kac, state: {x: {start: 0, diffusion: 1}}, horizon: 1, steps: 4, terminal: x^2, source: 1, grid: {t: [0, 0.75], x: [0, 2]}, run: {seed: 1}}";
        Invocation run = run(scenario);
        run.assertEstimate("/estimates/u(0, 0)", 2, 0.002);
        run.assertEstimate("/estimates/u(0.75, 2)", 4.5, 0.002);
        run(scenario, "--set", "grid.y=[1]").assertRefused("there is no state 'y'");
    }
}
