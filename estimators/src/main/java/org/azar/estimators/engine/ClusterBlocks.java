package org.azar.estimators.engine;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.azar.api.method.Block;
import org.azar.api.run.Cluster;
import org.azar.api.state.Transfer;
import org.azar.estimators.tally.Tally;

/** Has a cluster draw blocks, a wave at a time. */
final class ClusterBlocks implements BlockSource {
    private final Cluster cluster;
    private final PlanStage stage;
    private final Worker own;
    private final BooleanSupplier stop;
    private final Deque<Block> sent = new ArrayDeque<>();
    private final Deque<byte[]> received = new ArrayDeque<>();
    private Iterator<Block> waiting = Collections.emptyIterator();
    private List<Tally> patterns = List.of();

    ClusterBlocks(Cluster cluster, PlanStage stage, Worker own, BooleanSupplier stop) {
        this.cluster = cluster;
        this.stage = stage;
        this.own = own;
        this.stop = stop;
    }

    @Override
    public void begin(Iterator<Block> blocks, List<Tally> like) {
        waiting = blocks;
        patterns = like;
    }

    @Override
    public Optional<List<Tally>> next() {
        if (sent.isEmpty()) {
            for (int room = cluster.appetite(); room > 0 && waiting.hasNext(); room--) {
                sent.addLast(waiting.next());
            }
            received.addAll(cluster.draw(stage, Transfer.save(Tally.all(patterns)), List.copyOf(sent), stop));
        }
        Block block = sent.removeFirst();
        byte[] saved = received.pollFirst();
        if (saved == null || saved.length == 0) {
            // A block that failed fails here in the same way, and can then be explained.
            return own.draw(block, patterns, () -> block.first() > 0 && stop.getAsBoolean());
        }
        List<Tally> tallies = Tally.fresh(patterns);
        Transfer.restore(saved, Tally.all(tallies));
        return Optional.of(tallies);
    }

    @Override
    public void close() {}
}
