package org.azar.estimators.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.azar.estimators.Fixtures.assertAgrees;
import static org.azar.estimators.Fixtures.codes;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.azar.api.distribution.Distribution;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.api.result.Result;
import org.azar.api.result.Sampling;
import org.azar.api.result.Status;
import org.azar.estimators.Fixtures;
import org.azar.estimators.PathModel;
import org.azar.estimators.Simulation;
import org.azar.formula.Scope;
import org.azar.rng.distribution.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RareEventTest {
    private static final String[] NORMALS = {"a: normal(0, 1)", "b: normal(0, 1)"};

    private static double tail(double score) {
        return NormalDistribution.of(0, 1).survivalProbability(score);
    }

    /** Each output is a multiple of the chance that a standard normal passes a score. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "probability(a > 30)|1|30",
                "probability(((a + b) / sqrt(2))^2 > 36)|2|6",
                "probability(min(1e6 * (6 - a), 1e-6 * (6 + b)) < 0)|2|6",
                "probability(not (abs(a) <= 7 and b <= 7))|3|7",
                "mean(if(a > 6, 5, 0) + 0 * b)|5|6",
                "probability(floor(a) == 6 or a >= 7)|1|6",
                "probability(a > 7, given = b > 0)|1|7"
            })
    void autoFindsEveryRegion(String output, double multiple, double score) {
        Result result = Fixtures.of(output, NORMALS)
                .relativeError(0.02)
                .maxSamples(1_000_000)
                .run();
        assertAgrees(result, multiple * tail(score), 0.011 * multiple * tail(score));
        assertThat(result.notes()).singleElement().asString().contains("importance sampling");
    }

    @Test
    void aCornerOfManyComparisonsIsFound() {
        List<String> names = IntStream.range(0, 12).mapToObj(i -> "x" + i).toList();
        Result result = Fixtures.of(
                        "probability(" + String.join(" > 1.5 and ", names) + " > 1.5)",
                        names.stream().map(name -> name + ": normal(0, 1)").toArray(String[]::new))
                .relativeError(0.05)
                .maxSamples(20_000_000)
                .run();
        double truth = Math.pow(tail(1.5), 12);
        assertAgrees(result.estimate("y"), truth, 0.028 * truth);
    }

    @Test
    void aMeanThatRareLargeValuesMakeIsSteeredToo() {
        assertAgrees(Fixtures.of("mean(exp(3 * a + 4 * b))", NORMALS).run(), Math.exp(12.5), 0.003 * Math.exp(12.5));
    }

    @Test
    void anEventThatIsAlmostSureIsAsWellMeasuredAsItsOpposite() {
        assertAgrees(Fixtures.of("probability(a < 5)", NORMALS).run(), 1 - tail(5), 0.02 * tail(5));
    }

    @Test
    void eachOutputGetsTheSamplerThatItNeedsAndTheSamplesAreShared() {
        Scope scope = Scope.standard().with("a", "normal(0, 1)");
        Simulation simulation = Simulation.of(scope.ask(
                        Map.of("up", "probability(a > 6)", "down", "quantile(a, 1e-12)", "mean", "mean(exp(a))")))
                .seed(1)
                .samples(131_072);
        Result result = simulation.run(() -> 1);
        assertAgrees(result.estimate("up"), tail(6), 0.01 * tail(6));
        assertAgrees(result.estimate("down"), -7.034483825, 0.002);
        assertAgrees(result.estimate("mean"), Math.exp(0.5), 0.002);
        Sampling sampling = result.sampling().orElseThrow();
        assertThat(sampling.method()).isEqualTo("sobol, cross-entropy");
        assertThat(sampling.samples()).isEqualTo(131_072).isLessThan(sampling.evaluations());
        assertThat(simulation.run(() -> 3).estimates()).isEqualTo(result.estimates());
    }

    @Test
    void aModelInJavaIsSteeredEvenThroughAnOpaqueEvent() {
        Distribution normal = Distributions.normal(0, 1);
        PathModel model = PathModel.of("a", normal)
                .and("b", normal)
                .event("opaque", x -> Math.abs(x[0] + x[1]) > 6 * Math.sqrt(2));
        assertAgrees(
                Simulation.of(model)
                        .output("y", Output.probability("opaque"))
                        .seed(1)
                        .run(),
                2 * tail(6),
                0.02 * tail(6));
    }

    @Test
    void subsetSimulationCountsEveryEvaluation() {
        var calls = new AtomicLong();
        Model counted = Model.of(List.of("a"), () -> (draws, columns) -> {
            draws.normal(columns[0]);
            calls.addAndGet(draws.size());
        });
        Result result = Simulation.of(Scope.standard().withColumnsOf(counted).ask(Map.of("y", "probability(a > 5)")))
                .method(new Subset())
                .seed(1)
                .samples(10_000_000)
                .run(() -> 1);
        assertAgrees(result, tail(5), 0.02 * tail(5));
        assertThat(result.sampling().orElseThrow().evaluations()).isCloseTo(calls.get(), withinPercentage(3));
    }

    @Test
    void anImpossibleEventEndsWithABoundAndAWarning() {
        Result result = Fixtures.of("probability(sin(a) > 1.5)", NORMALS)
                .relativeError(0.02)
                .maxSamples(50_000)
                .run();
        assertThat(result.status()).isEqualTo(Status.BUDGET);
        assertThat(codes(result)).containsExactly("no-hits");
        assertThat(result.estimate("y").high()).isBetween(1e-5, 2e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean(1 / abs(a))", "mean(pareto(shape = 0.9, min = 1))", "mean(cauchy(0, 1))"})
    void aMeanThatDoesNotExistIsNeverGivenWithConfidence(String output) {
        assertThat(codes(Fixtures.of(output, NORMALS).run())).containsAnyOf("heavy-tail", "unstable-weights");
    }
}
