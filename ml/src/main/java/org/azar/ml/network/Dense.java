package org.azar.ml.network;

import java.util.Optional;

/** Joins every input to every output. */
public final class Dense implements Layer {
    private final WeightBlock block;
    private float[] transposed = {};

    public Dense(WeightBlock block) {
        this.block = block;
    }

    @Override
    public int width() {
        return block.outputs();
    }

    @Override
    public Optional<WeightBlock> block() {
        return Optional.of(block);
    }

    @Override
    public void forward(float[] weights, float[] in, float[] out, int rows) {
        block.apply(weights, in, out, 0, rows);
    }

    @Override
    public void backward(
            float[] weights, float[] in, float[] out, float[] above, float[] below, float[] gradient, int rows) {
        block.addGradient(in, above, 0, gradient, rows);
        if (below.length > 0) {
            transposed = transposed.length > 0 ? transposed : new float[block.inputs() * block.outputs()];
            block.transpose(weights, transposed);
            block.pullBack(transposed, above, 0, below, rows);
        }
    }
}
