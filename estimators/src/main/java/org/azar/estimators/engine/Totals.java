package org.azar.estimators.engine;

import java.util.ArrayList;
import java.util.List;
import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;
import org.azar.estimators.tally.Tally;

/** The tallies of a run so far: those of its whole steps, and those of the blocks of a step that is under way. */
final class Totals implements Stateful {
    private final List<Tally> merged;
    private final List<List<Tally>> pending = new ArrayList<>();
    private long paths;
    private long refinedAt;

    Totals(List<Tally> empty) {
        merged = empty;
    }

    List<Tally> tallies() {
        return merged;
    }

    long paths() {
        return paths;
    }

    int pendingBlocks() {
        return pending.size();
    }

    /** Refines the tallies as a round begins, unless a run that was resumed had done so. */
    void refineAt(long start) {
        if (refinedAt < start) {
            refinedAt = start;
            merged.forEach(Tally::refine);
        }
    }

    void add(List<Tally> block) {
        pending.add(block);
    }

    /** Merges the step, at whose end the run has so many paths. */
    void completeStep(long newPaths) {
        for (List<Tally> block : pending) {
            for (int i = 0; i < merged.size(); i++) {
                merged.get(i).merge(block.get(i));
            }
        }
        pending.clear();
        paths = newPaths;
    }

    @Override
    public void transfer(Transfer transfer) {
        paths = transfer.of(paths);
        refinedAt = transfer.of(refinedAt);
        Tally.all(merged).transfer(transfer);
        transfer.over(pending, () -> Tally.fresh(merged), block -> {
            Tally.all(block).transfer(transfer);
            return block;
        });
    }
}
