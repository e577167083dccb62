package org.azar.formula;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.azar.api.distribution.Distribution;
import org.azar.api.input.Source;

/** The distributions that the tests of every family run over, as users write them. */
final class DistributionCalls {
    private static final List<String> EXTREME = List.of(
            "gamma(shape = 0.01, scale = 1)",
            "gamma(shape = 1e9, rate = 1e-3)",
            "gamma(p5 = 1, p95 = 30)",
            "beta(0.001, 0.001)",
            "beta(0.05, 3000)",
            "beta(1e6, 2e6)",
            "student_t(df = 0.3)",
            "student_t(df = 1e8)",
            "weibull(shape = 0.05, scale = 1)",
            "weibull(shape = 500, scale = 1e-9)",
            "weibull(p5 = 2, p95 = 9)",
            "lognormal(meanlog = -50, sdlog = 20)",
            "gev(location = 0, scale = 1, shape = 1e-12)",
            "gev(location = 0, scale = 1, shape = 3)",
            "gpd(shape = -2, scale = 1)",
            "pareto(shape = 0.1, min = 1e-5)",
            "burr(c = 40, k = 0.02, scale = 1)",
            "inverse_gaussian(mean = 1, shape = 1e-4)",
            "inverse_gaussian(mean = 1, shape = 1e6)",
            "triangular(min = 0, mode = 0, max = 1)",
            "pert(min = 0, mode = 1, max = 1)",
            "binomial(n = 1e12, p = 1e-12)",
            "binomial(n = 1e9, p = 0.5)",
            "binomial(n = 300, p = 0.99)",
            "geometric(p = 1e-9)",
            "negative_binomial(r = 0.05, p = 0.001)",
            "poisson(0.01)",
            "poisson(12)",
            "poisson(1e13)",
            "gamma(shape = 1e13, scale = 1)",
            "negative_binomial(r = 1e10, p = 0.3)",
            "discrete_uniform(min = -1e14, max = 1e14)",
            "truncated(normal(0, 1), lower = 40)",
            "truncated(gamma(shape = 3, scale = 1), upper = 1e-4)",
            "truncated(poisson(5), lower = 300, upper = 310)",
            "truncated(lomax(shape = 1.5, scale = 1), lower = 1e9)",
            "mixture([normal(0, 1), normal(1000, 0.01)], weights = [0.9, 0.1])",
            "mixture([0, exponential(mean = 5)], weights = [0.3, 0.7])",
            "compound(poisson(3), lognormal(mean = 100, sd = 50))",
            "custom(pdf = 1 / sqrt(x), lower = 0, upper = 1)",
            "custom(pdf = abs(sin(x)), lower = 0, upper = 20)");

    private DistributionCalls() {}

    static Distribution of(String call) {
        return Scope.standard().distribution(Source.of(call));
    }

    /** Rows of a call and the values that an independent library gives for it. */
    static List<String[]> references() {
        try (InputStream in = DistributionCalls.class.getResourceAsStream("distributions.tsv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split("\t"))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static List<String> ordinary() {
        return references().stream().map(row -> row[0]).toList();
    }

    static List<String> all() {
        return Stream.concat(ordinary().stream(), EXTREME.stream()).toList();
    }
}
