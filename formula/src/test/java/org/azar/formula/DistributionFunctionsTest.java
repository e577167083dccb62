package org.azar.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Tail;
import org.azar.api.input.InvalidInputException;
import org.azar.api.model.Draws;
import org.azar.rng.Coordinates;
import org.azar.rng.RandomStream;
import org.azar.rng.StandardNormal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DistributionFunctionsTest {
    private static final Map<String, Distribution> DISTRIBUTIONS =
            DistributionCalls.all().stream().collect(Collectors.toMap(call -> call, DistributionCalls::of));

    static Stream<List<String>> references() {
        return DistributionCalls.references().stream().map(List::of);
    }

    static List<String> ordinary() {
        return DistributionCalls.ordinary();
    }

    @ParameterizedTest
    @MethodSource("references")
    void functionsMatchAnIndependentLibrary(List<String> row) {
        Distribution distribution = DISTRIBUTIONS.get(row.get(0));
        double x = Double.parseDouble(row.get(1));
        double[] ours = {
            distribution.cdf(x),
            distribution.density(x),
            distribution.mean(),
            distribution.variance(),
            distribution.stopLoss(x)
        };
        for (int i = 0; i < ours.length; i++) {
            double theirs = Double.parseDouble(row.get(i + 2));
            if (Double.isFinite(theirs)) {
                assertThat(ours[i])
                        .as("column %d", i + 3)
                        .isCloseTo(theirs, within(1e-13 + Math.abs(theirs) * (isSum(row.get(0)) ? 1e-5 : 1e-8)));
            } else {
                assertThat(Double.isFinite(ours[i])).isFalse();
            }
        }
        assertThat(distribution.cdf(x) + distribution.survival(x)).isCloseTo(1, within(1e-9));
    }

    private static boolean isSum(String call) {
        return call.startsWith("compound");
    }

    /** The quantile lies between two points a hair apart, one short of the level and one past it. */
    @Property(seed = "1", tries = 60)
    void eachInverseUndoesItsDistributionFunction(@ForAll @DoubleRange(min = 0.31, max = 100) double digits) {
        DISTRIBUTIONS.forEach((call, distribution) -> {
            double level = Math.pow(
                    10, -(isSum(call) ? digits / 25 + 0.3 : call.startsWith("custom") ? digits / 5 + 0.3 : digits));
            double slack = isSum(call) ? 1e-3 : 1e-6;
            double low = distribution.inverseCdf(level);
            if (Double.isFinite(low)) {
                assertThat(distribution.cdf(low + hair(low)))
                        .as("%s at %s", call, level)
                        .isGreaterThanOrEqualTo(level * (1 - slack));
                assertThat(distribution.cdf(low - hair(low)))
                        .as("%s at %s", call, level)
                        .isLessThanOrEqualTo(level * (1 + slack));
            }
            double high = distribution.inverseSurvival(level);
            if (Double.isFinite(high)) {
                assertThat(distribution.survival(high + hair(high)))
                        .as("%s above %s", call, level)
                        .isLessThanOrEqualTo(level * (1 + slack));
                assertThat(distribution.survival(high - hair(high)))
                        .as("%s above %s", call, level)
                        .isGreaterThanOrEqualTo(level * (1 - slack));
            }
            assertThat(low).as(call).isLessThanOrEqualTo(high);
        });
    }

    private static double hair(double x) {
        return 1e-300 + 1e-14 * Math.abs(x);
    }

    @Property(seed = "1", tries = 30)
    void tabulatedInversionIsTheQuantile(@ForAll @DoubleRange(min = -8, max = 8) double score) {
        DISTRIBUTIONS.forEach((call, distribution) -> {
            if (distribution.inversion() == Distribution.Inversion.FAST) {
                double[] drawn = {score};
                distribution.sampler().sample(Coordinates.atScores(drawn, Draws.of(RandomStream.of(1, 1), 1)), drawn);
                double least = quantileAt(distribution, score - 1e-6);
                double most = quantileAt(distribution, score + 1e-6);
                assertThat(drawn[0]).as(call).isBetween(least - hair(least), most + hair(most));
            }
        });
    }

    private static double quantileAt(Distribution distribution, double score) {
        return score > 0
                ? distribution.inverseSurvival(StandardNormal.cdf(-score))
                : distribution.inverseCdf(StandardNormal.cdf(score));
    }

    @ParameterizedTest
    @MethodSource("ordinary")
    void aTiltHasTheDensityAndMeanThatTheCumulantGives(String call) {
        Distribution distribution = DISTRIBUTIONS.get(call);
        double size = 0.15 / (Double.isFinite(distribution.variance()) ? Math.sqrt(distribution.variance()) : 1);
        for (double theta : new double[] {size, -size}) {
            if ((theta > 0 ? distribution.upperTail() : distribution.lowerTail()) instanceof Tail.Heavy) {
                assertThat(distribution.cumulant(1e-3 * Math.signum(theta))).isInfinite();
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> distribution.tilted(1e-3 * Math.signum(theta)))
                        .withMessageContaining("heavy");
                continue;
            }
            Distribution tilted = distribution.tilted(theta);
            double x = distribution.inverseCdf(0.6);
            assertThat(tilted.logDensity(x))
                    .isCloseTo(
                            distribution.logDensity(x) + theta * x - distribution.cumulant(theta),
                            within(isSum(call) ? 1e-4 : 1e-7));
            double slope =
                    (distribution.cumulant(1.001 * theta) - distribution.cumulant(0.999 * theta)) / (0.002 * theta);
            assertThat(tilted.mean()).isCloseTo(slope, within(1e-6 / size));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pareto(shape = 2.5, min = 1)|2.5",
                "student_t(df = 3)|3",
                "burr(c = 2, k = 0.75, scale = 1)|1.5",
                "gev(location = 0, scale = 1, shape = 0.25)|4",
                "custom(pdf = (1 + x)^-4.5, lower = 0)|3.5",
                "compound(poisson(2), lomax(shape = 1.5, scale = 1))|1.5",
                "mixture([normal(0, 1), cauchy(0, 1)])|1"
            })
    void heavyTailsSayWhichMomentsAreFinite(String call, double index) {
        Tail tail = DistributionCalls.of(call).upperTail();
        assertThat(tail.hasMoment(index - 0.01)).isTrue();
        assertThat(tail.hasMoment(index + 0.01)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gamma(2, 3)|must be named",
                "normal(p5 = 3, p95 = 1)|p95",
                "triangular(min = 0, mode = 5, max = 1)|mode",
                "discrete(values = [1, 2], probabilities = [0.5, 0.4])|add up to 0.9",
                "binomial(n = 2.5, p = 0.5)|whole number",
                "truncated(uniform(0, 1), lower = 2)|truncated",
                "custom(pdf = x, lower = -1, upper = 1)|negative",
                "custom(pdf = 1 / x, lower = 0, upper = 1)|custom",
                "beta(mean = 0.5, sd = 0.6)|sd"
            })
    void aDistributionThatCannotBeIsRefused(String call, String words) {
        assertThatThrownBy(() -> DistributionCalls.of(call))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }
}
