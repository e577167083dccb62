package org.azar.estimators.engine;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.azar.api.method.Block;
import org.azar.estimators.tally.Tally;

/** Draws blocks somewhere, and hands their tallies over in order. */
sealed interface BlockSource extends AutoCloseable permits ThreadBlocks, ClusterBlocks {
    /** Begins some blocks, whose tallies are made from these empty ones. The earlier blocks must all have been taken. */
    void begin(Iterator<Block> blocks, List<Tally> patterns);

    /** The tallies of the next block; nothing if the run was stopped. A block of the first step is never given up. */
    Optional<List<Tally>> next();

    @Override
    void close();
}
