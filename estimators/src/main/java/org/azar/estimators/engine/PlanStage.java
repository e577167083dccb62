package org.azar.estimators.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.azar.api.method.Block;
import org.azar.api.method.Plan;
import org.azar.api.result.RunFailedException;
import org.azar.api.run.Cluster;
import org.azar.api.state.Transfer;
import org.azar.estimators.tally.Layout;
import org.azar.estimators.tally.Tally;
import org.azar.rng.RandomStream;

/**
 * A plan and its seed, as checkpoints and clusters know them.
 *
 * @param surveyed the plan's empty tallies, before any refinement
 */
record PlanStage(String name, Plan plan, List<Tally> surveyed) implements Cluster.Stage {
    /** The worker has just surveyed the first block. */
    static PlanStage of(Plan plan, long seed, Worker worker, List<Tally> surveyed) {
        Layout layout = Layout.of(plan);
        long hash = LongStream.of(seed, layout.unit(), layout.strands(), layout.linked() ? 1 : 0)
                .reduce(worker.fingerprint(), RandomStream::deriveSeed);
        int names = List.copyOf(plan.outputs().keySet()).hashCode();
        hash = LongStream.of(layout.weighting().name().hashCode(), surveyed.size(), names)
                .reduce(hash, RandomStream::deriveSeed);
        // Sums about another anchor cannot be continued.
        hash = surveyed.stream().anyMatch(Tally::isRecentred) ? ~hash : hash;
        return new PlanStage("plan " + Long.toHexString(hash), plan, Tally.fresh(surveyed));
    }

    @Override
    public List<byte[]> draw(byte[] pattern, List<Block> blocks) {
        List<Tally> patterns = Tally.fresh(surveyed);
        Transfer.restore(pattern, Tally.all(patterns));
        var worker = new Worker(plan);
        List<byte[]> saved = new ArrayList<>();
        for (Block block : blocks) {
            try {
                Optional<List<Tally>> drawn = worker.draw(block, patterns, Thread.currentThread()::isInterrupted);
                saved.add(drawn.map(Tally::all).map(Transfer::save).orElse(new byte[0]));
            } catch (RunFailedException failure) {
                saved.add(new byte[0]);
            }
        }
        return saved;
    }
}
