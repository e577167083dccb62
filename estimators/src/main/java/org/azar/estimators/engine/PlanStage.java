package org.azar.estimators.engine;

import java.util.List;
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
        long hash = LongStream.of(
                        seed,
                        layout.unit(),
                        layout.strands(),
                        layout.linked() ? 1 : 0,
                        layout.weighting().name().hashCode(),
                        surveyed.size(),
                        List.copyOf(plan.outputs().keySet()).hashCode())
                .reduce(worker.fingerprint(), RandomStream::deriveSeed);
        return new PlanStage("plan " + Long.toHexString(hash), plan, Tally.fresh(surveyed));
    }

    @Override
    public List<byte[]> draw(byte[] pattern, List<Block> blocks) {
        List<Tally> patterns = Tally.fresh(surveyed);
        Transfer.restore(pattern, Tally.all(patterns));
        var worker = new Worker(plan);
        return blocks.stream()
                .map(block -> {
                    try {
                        return worker.draw(block, patterns, Thread.currentThread()::isInterrupted)
                                .map(tallies -> Transfer.save(Tally.all(tallies)))
                                .orElse(new byte[0]);
                    } catch (RunFailedException failure) {
                        return new byte[0];
                    }
                })
                .toList();
    }
}
