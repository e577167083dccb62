package org.azar.ml.network;

import java.util.Optional;

/** A function of a batch, whose weights lie in a shared array. It has scratch space, and so belongs to one thread. */
public interface Layer {
    /** The numbers in a row of its output. */
    int width();

    /** The weights and biases that it has, if it has any. */
    default Optional<WeightBlock> block() {
        return Optional.empty();
    }

    void forward(float[] weights, float[] in, float[] out, int rows);

    /**
     * Adds to the gradient of its weights, after a forward pass on the same rows.
     *
     * @param above the gradient of its output
     * @param below receives that of its input; empty if that is not wanted
     */
    void backward(float[] weights, float[] in, float[] out, float[] above, float[] below, float[] gradient, int rows);
}
