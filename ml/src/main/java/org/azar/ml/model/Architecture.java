package org.azar.ml.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.azar.api.distribution.Domain;
import org.azar.ml.network.Convolution;
import org.azar.ml.network.Dense;
import org.azar.ml.network.Layer;
import org.azar.ml.network.Network;
import org.azar.ml.network.Pointwise;
import org.azar.ml.network.PoolingLayer;
import org.azar.ml.network.WeightBlock;

/**
 * The layers between a model's inputs and its outputs: convolutions, each with pooling of 2 by 2, and then dense layers. With neither, it
 * is linear or softmax regression.
 *
 * @param channels the filters of each convolution, which needs images
 * @param kernel their side, which is odd
 * @param hidden the units of each dense layer
 */
public record Architecture(
        List<Integer> channels, int kernel, Pooling pooling, List<Integer> hidden, Activation activation) {
    /** No hidden layer: linear regression, or softmax regression for classes. */
    public static final Architecture LINEAR = new Architecture(List.of(), 3, Pooling.MAX, List.of(), Activation.RELU);

    private static final int MOST_LAYERS = 100;

    /** What follows each layer but the last. */
    public enum Activation {
        SIGMOID,
        TANH,
        RELU
    }

    /** What is kept of four pixels. */
    public enum Pooling {
        MAX,
        AVERAGE
    }

    public Architecture {
        channels = List.copyOf(channels);
        hidden = List.copyOf(hidden);
        Stream.concat(channels.stream(), hidden.stream())
                .forEach(size -> new Domain(1, 100_000, true, "from 1 to 100,000").check("a layer's size", size));
        new Domain(0, MOST_LAYERS, true, "at most " + MOST_LAYERS)
                .check("the number of layers", channels.size() + hidden.size());
        if (kernel < 1 || kernel > 31 || kernel % 2 == 0) {
            throw new IllegalArgumentException(
                    "kernel must be odd, from 1 to 31, so that a convolution keeps the size, not " + kernel);
        }
    }

    /** Dense hidden layers of so many units each. */
    public static Architecture perceptron(Activation activation, Integer... hidden) {
        return new Architecture(List.of(), 3, Pooling.MAX, List.of(hidden), activation);
    }

    /** Kernels of 3 by 3, with ReLU and max pooling. */
    public static Architecture convolutional(Integer... channels) {
        return new Architecture(List.of(channels), 3, Pooling.MAX, List.of(), Activation.RELU);
    }

    boolean isLinear() {
        return channels.isEmpty() && hidden.isEmpty();
    }

    /** Throws {@link IllegalArgumentException} if it does not suit the inputs, or would not fit in memory. */
    Network build(Encoding encoding, int mostRows) {
        List<Layer> layers = new ArrayList<>();
        int width = encoding.width();
        int start = 0;
        double numbers = (double) width * mostRows;
        if (!channels.isEmpty()) {
            if (encoding.inputs().size() != 1
                    || !(encoding.inputs().get(0) instanceof Feature.Image image)
                    || Math.min(image.height(), image.breadth()) < Math.pow(2, channels.size())) {
                throw new IllegalArgumentException("convolutions need images, large enough to be halved after each");
            }
            for (int i = 0, depth = 1; i < channels.size(); depth = channels.get(i++)) {
                int height = image.height() >> i;
                int breadth = image.breadth() >> i;
                int filters = channels.get(i);
                numbers = checked(numbers
                        + (double) height * breadth * (3.0 * filters * mostRows + (double) kernel * kernel * depth)
                        + 8.0 * kernel * kernel * depth * filters);
                var convolution = new Convolution(height, breadth, depth, kernel, filters, start);
                var pool = new PoolingLayer(height, breadth, filters, pooling == Pooling.MAX);
                // An activation rises, so the largest pixel may be picked first, which leaves it a quarter of the work.
                layers.addAll(
                        pool.largest()
                                ? List.of(convolution, pool, pointwise(pool.width()))
                                : List.of(convolution, pointwise(convolution.width()), pool));
                start = convolution.block().orElseThrow().end();
                width = pool.width();
            }
        }
        int outputs = encoding.target().width();
        for (int i = 0; i <= hidden.size(); i++) {
            var block = new WeightBlock(start, width, i < hidden.size() ? hidden.get(i) : outputs);
            numbers = checked(numbers + (8.0 * width + 4.0 * mostRows) * block.outputs());
            layers.add(new Dense(block));
            if (i < hidden.size()) {
                layers.add(pointwise(block.outputs()));
            }
            start = block.end();
            width = block.outputs();
        }
        return new Network(encoding.width(), layers, encoding.classifies(), mostRows);
    }

    private static double checked(double numbers) {
        if (numbers > Math.min(2e9, (double) Runtime.getRuntime().maxMemory() / 16)) {
            throw new IllegalArgumentException(
                    "the network passes the limit of memory; use smaller layers or batches, or allow more with AZAR_JAVA_OPTS=-Xmx8g");
        }
        return numbers;
    }

    private Layer pointwise(int width) {
        return activation == Activation.RELU
                ? new Pointwise.Relu(width)
                : new Pointwise.Sigmoid(width, activation == Activation.TANH);
    }
}
