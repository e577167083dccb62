package org.azar.estimators.design;

import org.azar.api.method.Block;
import org.azar.api.method.Feed;
import org.azar.api.model.RandomSource;
import org.azar.rng.RandomStream;

/** A feed that wraps no other. It has a block's two streams: one for coordinates, and the side stream. */
abstract class StreamFeed implements Feed {
    private RandomStream random = RandomStream.of(0, 0);
    private RandomStream side = random;
    private int size;

    @Override
    public void start(Block block) {
        random = RandomStream.of(block.seed(), block.index());
        side = RandomStream.of(block.seed(), ~block.index());
    }

    @Override
    public void next(int newSize) {
        size = newSize;
    }

    @Override
    public final int size() {
        return size;
    }

    @Override
    public final RandomSource side() {
        return side;
    }

    final RandomStream random() {
        return random;
    }
}
