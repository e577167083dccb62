package org.azar.ml.optimizer;

import org.azar.api.model.RandomSource;

/** A rule for stepping against gradients. It is immutable; {@link Optimizers} has the usual ones. */
public interface Optimizer {
    /** What results call it. */
    String name();

    /** The rate that suits a problem on standardised inputs, if the user gives none. */
    double usualRate(Terrain terrain);

    /** Begins a descent, for one thread. All that it remembers must be in the memory's arrays. */
    Descent start(Memory memory, RandomSource random);

    /** The working part, which remembers earlier gradients. */
    @FunctionalInterface
    interface Descent {
        void step(float[] weights, float[] gradient, float rate);
    }

    /**
     * What is known of a problem beforehand.
     *
     * @param curvature about the largest second derivative that one batch shows
     * @param width the most weights that add into one sum
     */
    record Terrain(double curvature, int width) {}
}
