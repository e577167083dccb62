package org.azar.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.azar.api.distribution.Distribution;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.rng.RandomStream;
import org.azar.rng.distribution.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Pearson's test of every distribution by every route. About 550 tests at a level of 1e-6 raise a false alarm once in 2,000
 * choices of the seed.
 */
class GoodnessOfFitTest {
    private static final double LEVEL = 1e-6;
    private static final double[] CUTS = {
        0.002, 0.01, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99, 0.998
    };
    private static final Pattern FIRST_NUMBER = Pattern.compile("(?<=[(\\[ ])-?\\d[\\d.]*(e-?\\d+)?(?=[,)\\]])");

    static List<String> distributions() {
        return DistributionCalls.all();
    }

    @Test
    void everyFamilyIsTested() {
        assertThat(Distributions.families())
                .allSatisfy(family -> assertThat(DistributionCalls.ordinary())
                        .anyMatch(call -> call.startsWith(family.name() + "(")));
    }

    @ParameterizedTest
    @MethodSource("distributions")
    void everyRouteGivesTheDistribution(String call) {
        Distribution distribution = DistributionCalls.of(call);
        boolean slow = distribution.inversion() == Distribution.Inversion.SLOW;
        for (Draws.Mapping mapping : Draws.Mapping.values()) {
            assertThat(pValue(
                            distribution,
                            distribution.sampler(),
                            mapping,
                            slow && mapping != Draws.Mapping.ANY ? 2 : 200))
                    .as("columns, %s", mapping)
                    .isGreaterThan(LEVEL);
        }
        Distribution.Sampler single = (draws, column) -> Arrays.setAll(column, i -> distribution.sample(draws.side()));
        assertThat(pValue(distribution, single, Draws.Mapping.ANY, 20))
                .as("one by one")
                .isGreaterThan(LEVEL);
        if (!call.startsWith("custom")) {
            // The parameter is random in form but not in value, so the distribution stays known.
            String varying = FIRST_NUMBER.matcher(call).replaceFirst("$0 + 0 * uniform(0, 1)");
            Model.Evaluator model = Paths.model(Scope.standard(), varying).evaluator();
            Distribution.Sampler random = (draws, column) -> model.evaluate(draws, new double[][] {column});
            assertThat(pValue(distribution, random, Draws.Mapping.ANY, call.contains("p95") ? 2 : 40))
                    .as("random parameters")
                    .isGreaterThan(LEVEL);
            assertThat(pValue(distribution, random, Draws.Mapping.INVERSION, 2))
                    .as("random parameters, inverted")
                    .isGreaterThan(LEVEL);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "custom(pdf = x * (1 - x)^4, lower = 0, upper = 1)",
                "custom(pdf = 1 / sqrt(x), lower = 0, upper = 1)",
                "custom(pdf = abs(sin(x)), lower = 0, upper = 20)",
                "normal(3, 2)",
                "cauchy(0, 1)"
            })
    void rejectionGivesTheDistribution(String call) {
        Distribution distribution = DistributionCalls.of(call);
        assertThat(pValue(distribution, Distributions.byRejection(distribution), Draws.Mapping.ANY, 200))
                .isGreaterThan(LEVEL);
    }

    @Test
    void aPlantedBiasIsCaught() {
        assertThat(pValue(
                        DistributionCalls.of("gamma(shape = 2, scale = 1)"),
                        DistributionCalls.of("gamma(shape = 2, scale = 1.03)").sampler(),
                        Draws.Mapping.ANY,
                        200))
                .isLessThan(LEVEL);
    }

    private static double pValue(
            Distribution distribution, Distribution.Sampler sampler, Draws.Mapping mapping, int batches) {
        double total = batches * Draws.CAPACITY;
        // Rounding decides on which side of a cut a draw falls if that is within a few doubles of a bound.
        double[] cuts = DoubleStream.of(CUTS)
                .filter(p -> Math.min(p, 1 - p) * total >= 20)
                .map(distribution::inverseCdf)
                .filter(x -> distribution.support().upper() - x > 1e-12 * Math.abs(x)
                        && (x == 0 || Math.abs(x) > 1e-300)
                        && (1 - distribution.cdf(x)) * total >= 5)
                .distinct()
                .toArray();
        double[] counts = new double[cuts.length + 1];
        var draws = new Paths(RandomStream.of(7, mapping.name().length()), mapping);
        double[] column = new double[Draws.CAPACITY];
        for (int batch = 0; batch < batches; batch++) {
            sampler.sample(draws, column);
            for (double x : column) {
                if (!(x >= distribution.support().lower()
                        && x <= distribution.support().upper())) {
                    return 0;
                }
                int place = Arrays.binarySearch(cuts, x + 0.0);
                counts[place >= 0 ? place : -place - 1]++;
            }
        }
        double statistic = 0;
        for (int i = 0; i < counts.length; i++) {
            double expected = total
                    * ((i < cuts.length ? distribution.cdf(cuts[i]) : 1) - (i > 0 ? distribution.cdf(cuts[i - 1]) : 0));
            statistic += (counts[i] - expected) * (counts[i] - expected) / expected;
        }
        return ChiSquaredDistribution.of(Math.max(1, cuts.length)).survivalProbability(statistic);
    }
}
