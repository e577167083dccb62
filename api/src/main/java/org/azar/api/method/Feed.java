package org.azar.api.method;

import org.azar.api.model.Draws;

/** The working part of a {@link Design}: the draws of one batch after another. */
public interface Feed extends Draws {
    /** Begins a block. From here on the feed must depend on nothing but the block. */
    void start(Block block);

    /** Begins the next batch of the block. Its size is at most {@link Draws#CAPACITY}. */
    void next(int size);

    /** Adds each path's log likelihood ratio, once the model has drawn the batch. */
    default void addLogWeights(double[] logWeights) {}
}
