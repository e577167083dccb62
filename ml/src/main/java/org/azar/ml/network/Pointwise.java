package org.azar.ml.network;

import org.azar.api.model.Draws;
import org.azar.rng.ColumnMath;

/** The functions that apply to each number by itself. Each finds its slope from its own output. */
public sealed interface Pointwise extends Layer {
    /** max(x, 0). */
    record Relu(int width) implements Pointwise {
        @Override
        public void forward(float[] weights, float[] in, float[] out, int rows) {
            for (int i = 0; i < rows * width; i++) {
                out[i] = Math.max(in[i], 0);
            }
        }

        @Override
        public void backward(
                float[] weights, float[] in, float[] out, float[] above, float[] below, float[] gradient, int rows) {
            // A step without a branch, so that the loop is vectorised.
            for (int i = 0; i < rows * width; i++) {
                below[i] = above[i] * Math.min(out[i] * 1e30f, 1);
            }
        }
    }

    /** The logistic function, or the hyperbolic tangent, which is that stretched to run from -1. */
    record Sigmoid(int width, boolean tanh) implements Pointwise {
        @Override
        public void forward(float[] weights, float[] in, float[] out, int rows) {
            double stretch = tanh ? 2 : 1;
            double[] powers = new double[Draws.CAPACITY];
            for (int first = 0; first < rows * width; first += powers.length) {
                int count = Math.min(powers.length, rows * width - first);
                for (int i = 0; i < count; i++) {
                    powers[i] = Math.min(30, -stretch * in[first + i]);
                }
                ColumnMath.exp(powers, powers, count);
                for (int i = 0; i < count; i++) {
                    out[first + i] = (float) (stretch / (1 + powers[i]) - (stretch - 1));
                }
            }
        }

        @Override
        public void backward(
                float[] weights, float[] in, float[] out, float[] above, float[] below, float[] gradient, int rows) {
            float floor = tanh ? 1 : 0;
            for (int i = 0; i < rows * width; i++) {
                below[i] = above[i] * (out[i] + floor) * (1 - out[i]);
            }
        }
    }
}
