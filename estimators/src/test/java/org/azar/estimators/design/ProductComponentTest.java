package org.azar.estimators.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.azar.api.model.Draws;
import org.azar.rng.RandomStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProductComponentTest {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    static Stream<ProductComponent.Factor> factors() {
        return Stream.of(
                new ProductComponent.Normal(0, 3, 1.5),
                new ProductComponent.Band(0, 1, 2.9, Double.POSITIVE_INFINITY, 1),
                new ProductComponent.Band(0, 1, 3.05, Double.POSITIVE_INFINITY, 0.3),
                new ProductComponent.Band(0, -1, -3.15, -3.02, 1));
    }

    /** The interval from 3 to 3.1 has an edge of the band within it, or none. */
    @ParameterizedTest
    @MethodSource("factors")
    void theWeightedDrawsHaveTheStandardDistribution(ProductComponent.Factor factor) {
        var component = new ProductComponent(new double[1], List.of(factor));
        MixtureProposal.Sampler sampler =
                new MixtureProposal(List.of(new MixtureProposal.Part(1, component))).sampler();
        Draws draws = Draws.of(RandomStream.of(1, 0), Draws.CAPACITY);
        double[][] scores = new double[1][Draws.CAPACITY];
        double[] logWeights = new double[Draws.CAPACITY];
        int paths = 1000 * Draws.CAPACITY;
        double sum = 0;
        double squares = 0;
        for (int first = 0; first < paths; first += Draws.CAPACITY) {
            sampler.sample(draws, scores);
            sampler.logWeights(scores, logWeights, Draws.CAPACITY);
            for (int path = 0; path < Draws.CAPACITY; path++) {
                double term = scores[0][path] > 3 && scores[0][path] < 3.1 ? Math.exp(logWeights[path]) : 0;
                sum += term;
                squares += term * term;
            }
        }
        double truth = NORMAL.probability(3, 3.1);
        double error = Math.sqrt(squares - sum * sum / paths) / paths;
        assertThat(sum / paths).isCloseTo(truth, within(4 * error));
        assertThat(error).isLessThan(0.04 * truth);
    }
}
