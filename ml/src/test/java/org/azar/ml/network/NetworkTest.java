package org.azar.ml.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.model.RandomSource;
import org.azar.rng.RandomStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NetworkTest {
    private static final int ROWS = 3;

    /** Images of 5 by 4 pixels go through two convolutions, so that the first one's gradient passes through every kind of layer. */
    static Stream<List<Layer>> stacks() {
        return Stream.<IntFunction<Layer>>of(
                        Pointwise.Relu::new,
                        width -> new Pointwise.Sigmoid(width, true),
                        width -> new Pointwise.Sigmoid(width, false))
                .flatMap(activation -> Stream.of(true, false).map(largest -> {
                    var first = new Convolution(5, 4, 1, 3, 2, 0);
                    var second = new Convolution(
                            5, 4, 2, 3, 3, first.block().orElseThrow().end());
                    var hidden = new WeightBlock(second.block().orElseThrow().end(), 12, 9);
                    return List.of(
                            first,
                            second,
                            new PoolingLayer(5, 4, 3, largest),
                            new Dense(hidden),
                            activation.apply(9),
                            new Dense(new WeightBlock(hidden.end(), 9, largest ? 4 : 1)));
                }));
    }

    @ParameterizedTest
    @MethodSource("stacks")
    void everyLayersGradientMatchesDifferences(List<Layer> layers) {
        var network = new Network(20, layers, layers.get(5).width() > 1, ROWS);
        RandomSource random = RandomStream.of(1, 0);
        float[] weights = new float[network.blocks().get(3).end()];
        IntStream.range(0, weights.length).forEach(i -> weights[i] = (float) (0.3 * random.nextGaussian()));
        IntStream.range(0, 20 * ROWS).forEach(i -> network.input()[i] = (float) random.nextGaussian());
        float[] targets = {0, 3, 1};
        float[] gradient = new float[weights.length];
        network.forward(weights, ROWS);
        double here = network.loss(targets, ROWS) / ROWS;
        network.backward(weights, targets, gradient, ROWS);
        int kinks = 0;
        for (int i = 0; i < weights.length; i++) {
            double[] losses = new double[2];
            for (int side = 0; side < 2; side++) {
                float[] moved = weights.clone();
                moved[i] += (2 * side - 1) * 5e-4f;
                network.forward(moved, ROWS);
                losses[side] = network.loss(targets, ROWS) / ROWS;
            }
            double left = (here - losses[0]) / 5e-4;
            double right = (losses[1] - here) / 5e-4;
            double slope = (left + right) / 2;
            // A step across the kink of a ReLU or a maximum spoils the difference on that side alone.
            if (Math.abs(left - right) > 8e-3) {
                kinks++;
                slope = Math.abs(gradient[i] - left) < Math.abs(gradient[i] - right) ? left : right;
            }
            assertThat((double) gradient[i]).as("weight %d", i).isCloseTo(slope, within(4e-3));
        }
        assertThat(kinks).isLessThan(weights.length / 20);
    }
}
