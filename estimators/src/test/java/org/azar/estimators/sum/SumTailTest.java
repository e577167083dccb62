package org.azar.estimators.sum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.azar.estimators.Fixtures.codes;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.azar.api.distribution.Distribution;
import org.azar.api.method.Method;
import org.azar.api.result.Result;
import org.azar.estimators.Fixtures;
import org.azar.rng.distribution.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SumTailTest {
    private static Result assertTail(SumTail tail, Method method, double truth, double relativeError) {
        Result result = tail.simulation().method(method).seed(1).run();
        Fixtures.assertAgrees(result.estimate(SumTail.OUTPUT), truth, relativeError * truth);
        assertThat(codes(result)).isEmpty();
        return result;
    }

    @Test
    void aLightTailHasCramersRateAndChernoffsBound() {
        var tail = SumTail.above(Distributions.poisson(2), 50, 300);
        double truth = PoissonDistribution.of(100).survivalProbability(300);
        assertTail(tail, new SumMethod.ByTail(), truth, 0.02);
        SumTail.Deviation deviation = tail.upperDeviation().orElseThrow();
        assertThat(deviation.tilt()).isCloseTo(Math.log(3), within(1e-12));
        assertThat(deviation.rate()).isCloseTo(6 * Math.log(3) - 4, within(1e-12));
        assertThat(tail.chernoffBound()).isBetween(truth, 200 * truth);
    }

    @Test
    void oneTiltMissesASideThatTwoFind() {
        var tail = new SumTail(Distributions.normal(0, 1), 25, -30, 30);
        double truth = 2 * NormalDistribution.of(0, 1).survivalProbability(6);
        assertTail(tail, new SumMethod.Tilted(null), truth, 0.01);
        Fixtures.assertAgrees(
                tail.simulation()
                        .method(new SumMethod.Tilted(1.2))
                        .seed(1)
                        .run()
                        .estimate(SumTail.OUTPUT),
                truth / 2,
                0.01 * truth);
    }

    static Stream<Method> forHeavyTails() {
        return Stream.of(new SumMethod.ByTail(), new SumMethod.HazardTwist(false), new SumMethod.HazardTwist(true));
    }

    /** A sum of Cauchy terms is Cauchy. */
    @ParameterizedTest
    @MethodSource("forHeavyTails")
    void heavyTailsOnBothSides(Method method) {
        assertTail(
                new SumTail(Distributions.cauchy(0, 1), 3, -3e6, 6e6),
                method,
                (Math.atan(1e-6) + Math.atan(0.5e-6)) / Math.PI,
                0.05);
    }

    @Test
    void termsThatTieForLargestAreCountedOnce() {
        Distribution term =
                Distributions.mixture(List.of(Distributions.constant(5), Distributions.pareto(2, 100)), 1 - 1e-9, 1e-9);
        Result result = SumTail.above(term, 4, 19)
                .simulation()
                .method(new SumMethod.AsmussenKroese())
                .seed(1)
                .run();
        Fixtures.assertAgrees(result.estimate(SumTail.OUTPUT), 1, 0.003);
    }

    @Test
    void aHeavyTailThatActsLightIsSteeredInstead() {
        Distribution term = Distributions.lognormal(0, 0.1);
        Result result = SumTail.above(term, 30, 33).simulation().seed(1).run();
        assertThat(result.sampling().orElseThrow().method()).isEqualTo("cross-entropy");
        // By convolution on a grid.
        Fixtures.assertAgrees(result.estimate(SumTail.OUTPUT), 3.8472e-07, 0.01 * 3.8472e-07);
    }

    @Test
    void aSumThatCannotPassIsExactlyImpossible() {
        assertThat(SumTail.above(Distributions.uniform(0, 1), 5, 5)
                        .simulation()
                        .run()
                        .estimate(SumTail.OUTPUT)
                        .high())
                .isZero();
    }
}
