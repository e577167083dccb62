package org.azar.ml.network;

import java.util.List;
import java.util.stream.IntStream;

/** Layers in a row, with room for a batch. The first has weights. It belongs to one thread. */
public final class Network {
    private final List<Layer> layers;
    private final boolean classifies;

    /** The input, and then each layer's output; and the gradient of each of those but the input. */
    private final float[][] values;

    private final float[][] slopes;

    /** A classifier's loss is the cross-entropy of the softmax of its outputs. Otherwise there is one output, and the loss is half its squared error. */
    public Network(int inputs, List<Layer> layers, boolean classifies, int mostRows) {
        this.layers = layers;
        this.classifies = classifies;
        values = IntStream.concat(IntStream.of(inputs), layers.stream().mapToInt(Layer::width))
                .mapToObj(width -> new float[width * mostRows])
                .toArray(float[][]::new);
        slopes = IntStream.range(0, values.length)
                .mapToObj(i -> new float[i == 0 ? 0 : values[i].length])
                .toArray(float[][]::new);
    }

    /** Where to write a batch. */
    public float[] input() {
        return values[0];
    }

    public List<WeightBlock> blocks() {
        return layers.stream().flatMap(layer -> layer.block().stream()).toList();
    }

    public int outputs() {
        return layers.get(layers.size() - 1).width();
    }

    /** Returns the outputs by rows, which for a classifier are its classes' probabilities. */
    public float[] forward(float[] weights, int rows) {
        for (int i = 0; i < layers.size(); i++) {
            layers.get(i).forward(weights, values[i], values[i + 1], rows);
        }
        float[] out = values[layers.size()];
        for (int row = 0; classifies && row < rows; row++) {
            softmax(out, row * outputs(), (row + 1) * outputs());
        }
        return out;
    }

    private static void softmax(float[] out, int from, int to) {
        float largest = out[from];
        for (int i = from; i < to; i++) {
            largest = Math.max(largest, out[i]);
        }
        float total = 0;
        for (int i = from; i < to; i++) {
            out[i] = (float) Math.exp(Math.max(-40, out[i] - largest));
            total += out[i];
        }
        for (int i = from; i < to; i++) {
            out[i] /= total;
        }
    }

    /** The total loss of the last forward pass. A classifier's targets are the places of the classes. */
    public double loss(float[] targets, int rows) {
        float[] out = values[layers.size()];
        double total = 0;
        for (int row = 0; row < rows; row++) {
            total += classifies
                    ? -Math.log(out[row * outputs() + (int) targets[row]])
                    : Math.pow(out[row] - targets[row], 2) / 2;
        }
        return total;
    }

    /** Adds the gradient of the mean loss of the last forward pass. */
    public void backward(float[] weights, float[] targets, float[] gradient, int rows) {
        float[] out = values[layers.size()];
        float[] top = slopes[layers.size()];
        for (int row = 0, i = 0; row < rows; row++) {
            for (int k = 0; k < outputs(); k++, i++) {
                float error = out[i] - (classifies ? (k == (int) targets[row] ? 1 : 0) : targets[row]);
                // Errors too small to matter would breed subnormal numbers, which are slow.
                top[i] = Math.abs(error) < 1e-9f ? 0 : error / rows;
            }
        }
        for (int i = layers.size() - 1; i >= 0; i--) {
            layers.get(i).backward(weights, values[i], values[i + 1], slopes[i + 1], slopes[i], gradient, rows);
        }
    }
}
