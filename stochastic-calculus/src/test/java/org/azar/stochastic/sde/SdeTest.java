package org.azar.stochastic.sde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.azar.stochastic.Checks.assertAgrees;
import static org.azar.stochastic.Checks.crude;
import static org.azar.stochastic.Checks.simulation;
import static org.azar.stochastic.Checks.tail;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.Source;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.api.result.Result;
import org.azar.api.result.RunFailedException;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.estimators.Simulation;
import org.azar.estimators.method.Crude;
import org.azar.stochastic.brownian.TimeGrid;
import org.azar.stochastic.process.CoxIngersollRoss;
import org.azar.stochastic.process.GeometricBrownian;
import org.azar.stochastic.process.Heston;
import org.azar.stochastic.process.Merton;
import org.azar.stochastic.process.OrnsteinUhlenbeck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SdeTest {
    private static final Sde BROWNIAN = Sde.of(State.of("x", 0, "0", "1"));

    /** A system on a grid to time 1, an output, its closed form, and the largest error that 100,000 samples may have. */
    record Case(Sde sde, int steps, String output, double truth, double error) {}

    static Stream<Case> cases() {
        Sde geometric = Sde.of(State.of("x", 1, new GeometricBrownian(0.125, 0.5)));
        Sde pair = Sde.of(State.of("a", 0, "0", "1"), State.of("b", 0, new OrnsteinUhlenbeck(0, 0, 2)))
                .correlated("0.6");
        double decay = Math.exp(-0.5);
        return Stream.of(
                new Case(BROWNIAN, 1, "probability(path_min(x) < -1)", 2 * tail(1), 0.0015),
                new Case(
                        BROWNIAN,
                        3,
                        "probability(hitting_time(x, -0.5) < 0.2)",
                        2 * tail(0.5 / Math.sqrt(0.2)),
                        0.0015),
                new Case(
                        BROWNIAN,
                        2,
                        "probability(hitting_time(x > 1 - t) < 0.7)",
                        tail(0.3 / Math.sqrt(0.7)) + Math.exp(2) * tail(1.7 / Math.sqrt(0.7)),
                        0.0016),
                new Case(BROWNIAN, 4, "probability((hitting_time(x, 1) <= 1) != (path_max(x) >= 1))", 0, 0),
                new Case(BROWNIAN, 4, "variance(path_average(x))", 1.0 / 3 - 1.0 / (12 * 16), 0.0015),
                new Case(BROWNIAN, 16, "mean(abs(2 * ito_integral(x, x) + quadratic_variation(x) - x^2))", 0, 1e-15),
                new Case(BROWNIAN, 16, "mean(path_integral(t * x^2))", 1.0 / 3 + 1.0 / (6 * 256), 0.0015),
                new Case(geometric, 1, "probability(path_max(x) > 2)", 2 * tail(Math.log(2) / 0.5), 0.0012),
                new Case(pair, 5, "mean(a * b)", 1.2, 0.008),
                new Case(pair, 1, "mean(path_max(a + b))", Math.sqrt(7.4 * 2 / Math.PI), 0.0055),
                new Case(
                        Sde.of(State.of("x", 3, new OrnsteinUhlenbeck(2, 1, 0.5))),
                        1,
                        "mean(x^2)",
                        Math.pow(1 + 2 * Math.exp(-2), 2) - Math.expm1(-4) / 16,
                        0.0021),
                new Case(
                        Sde.of(State.of("x", 0.04, new CoxIngersollRoss(0.5, 0.09, 1))),
                        3,
                        "variance(x)",
                        0.08 * decay * (1 - decay) + 0.09 * Math.pow(1 - decay, 2),
                        0.001),
                new Case(
                        Sde.of(State.of("x", 1, new CoxIngersollRoss(0.5, 2, 0.3))),
                        1,
                        "variance(x)",
                        0.18 * decay * (1 - decay) + 0.18 * Math.pow(1 - decay, 2),
                        0.0004),
                new Case(
                        Sde.of(State.of("x", 1, new Merton(0.1, 0.2, 3, -0.1, 0.2))),
                        2,
                        "mean(x^2)",
                        Math.exp(0.24 + 3 * (Math.expm1(-0.12) - 2 * Math.expm1(-0.08))),
                        0.005),
                // By Fourier inversion of the characteristic function.
                new Case(
                        Sde.of(State.of("x", 100, new Heston(0, 0.04, 1.5, 0.06, 0.6, -0.7))),
                        32,
                        "mean(max(x - 110, 0))",
                        3.222170,
                        0.025),
                new Case(
                        Sde.of(State.of("x", 1, "0", "0.5 * x")).with(Calculus.STRATONOVICH),
                        8,
                        "mean(x)",
                        Math.pow(1 + 0.125 / 8, 8),
                        0.002),
                new Case(
                        Sde.of(new State.Equation("x", Source.of("normal(0, 2)"), Source.of("t"), List.of())),
                        4,
                        "mean(x^2)",
                        4 + 0.375 * 0.375,
                        0.02));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void matchesClosedForms(Case given) {
        assertAgrees(crude(given.sde, 1, given.steps, given.output), given.truth, given.error);
    }

    @Test
    void generalMethodsApplyWithTheSameDigitsOnAnyThreads() {
        Simulation average = simulation(BROWNIAN, 1, 64, "mean(exp(path_average(x)))");
        Result smooth = average.run(() -> 1);
        assertAgrees(smooth.estimate("y"), Math.exp((1.0 / 3 - 1.0 / (12 * 4096)) / 2), 2e-4);
        assertThat(average.run(() -> 3).estimates()).isEqualTo(smooth.estimates());
        assertAgrees(
                simulation(BROWNIAN, 1, 32, "probability(path_max(x) > 6)")
                        .run()
                        .estimate("y"),
                2 * tail(6),
                0.04 * tail(6));
    }

    @ParameterizedTest
    @CsvSource({"EULER,0.5", "MILSTEIN,1"})
    void schemesHaveTheirOrdersWithCorrelatedNoisesThatCommute(Scheme scheme, double order) {
        Sde sde = Sde.of(State.of("x", 1, "0", "0.5 * x", "0.4 * x"))
                .sharing(2)
                .correlated("0.5")
                .with(Calculus.STRATONOVICH)
                .with(scheme);
        for (Map<String, Source> solution :
                List.of(Map.of("x", Source.of("exp(0.5 * w1 + 0.4 * w2)")), Map.<String, Source>of())) {
            var study = Convergence.of(sde, 1, List.of(16, 32, 64), solution, Source.of("x"));
            assertThat(study.order(
                            study.simulation()
                                    .method(new Crude())
                                    .seed(1)
                                    .samples(20_000)
                                    .run(),
                            Convergence.Sense.STRONG))
                    .isCloseTo(order, within(0.1));
        }
    }

    @Test
    void milsteinRefusesNoisesThatDoNotCommute() {
        Sde area =
                Sde.of(State.of("a", 0, "0", "1"), State.of("b", 0, "0", "a")).with(Scheme.MILSTEIN);
        assertThatThrownBy(() -> simulation(area, 1, 4, "mean(b)"))
                .hasMessageContainingAll("do not commute", "use euler");
        assertThat(crude(area.correlated("1"), 1, 4, "mean(abs(2 * b + t - a^2))")
                        .value())
                .isLessThan(1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x^3|1|probability(x > 0)|has exploded",
                "0|sqrt(x - 9)|mean(path_max(x))|sqrt(max(x, 0))",
                "0|1|mean(hitting_time(x, 50))|does not get there"
            })
    void aPathThatFailsStopsTheRunWithARemedy(String drift, String diffusion, String output, String remedy) {
        assertThatThrownBy(() -> crude(Sde.of(State.of("x", 10, drift, diffusion)), 10, 100, output))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContaining(remedy);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "path_max(x)|mean(x)|function of the whole path",
                "0|mean(path_max(path_min(x)))|inside another",
                "normal(0, 1)|mean(x)|cannot draw",
                "0|mean(hitting_time(x))|a formula and a level",
                "0|mean(pathmax(x))|did you mean 'path_max'?"
            })
    void faultsAreNamed(String drift, String output, String words) {
        assertThatThrownBy(() -> simulation(Sde.of(State.of("x", 0, drift, "1")), 1, 4, output))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void bandsAndPathsFollowTheGrid() {
        var grid = TimeGrid.of(4, 2);
        assertThat(BROWNIAN.paths(grid, 3, 1).rows().get().map(row -> row.get(1)))
                .containsExactlyElementsOf(Table.row(0, 2, 4, 0, 2, 4, 0, 2, 4));
        List<Value> last = BROWNIAN.bands(grid, 1).rows().get().toList().get(2);
        assertThat(((Value.Real) last.get(6)).value()).isCloseTo(2 * 1.644854, within(4 * 0.066));
    }

    @Test
    void feynmanKacStartsAtItsOwnTime() {
        // u = exp(t^2 - 1) (x^2 + 1 - t) solves u_t + u_xx / 2 - 2 t u = 0.
        Model model = BROWNIAN.startingAt("x", 2)
                .feynmanKac(new TimeGrid(0.5, 1, 4), Source.of("x^2"), Source.of("2 * t"), Source.of("0"));
        assertAgrees(
                Simulation.of(model).output("u", Output.mean("u")).seed(1).run().estimate("u"),
                Math.exp(-0.75) * 4.5,
                0.001);
    }
}
