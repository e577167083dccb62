package org.azar.estimators.engine;

import java.util.ArrayList;
import java.util.List;
import org.azar.api.method.Block;
import org.azar.api.method.Plan;
import org.azar.estimators.tally.Layout;

/**
 * Cuts a run into blocks, in a way that depends only on its design and its limit. A <em>step</em> is a block of every
 * strand, or a single block of units, and estimates can be read after any step. A <em>round</em> is the steps that may
 * run at once; it doubles the sample, so that tallies are refined often while that still pays.
 */
final class Schedule {
    private static final int SMALLEST_BLOCK = 1024;
    private static final int LARGEST_BLOCK = 65_536;
    private static final int FIRST_ROUND = 4096;
    private static final int MOST_BLOCKS_IN_ROUND = 4096;
    private static final int FEWEST_LARGE_UNITS = 16;

    private final Layout layout;
    private final long seed;
    private final int width;
    /** The paths of each strand, or of the whole run if it has none. */
    private final long length;

    private long done;
    private long blocks;

    /** Some blocks, the paths of the run at their end, and whether that is a good place to stop. */
    record Step(List<Block> blocks, long paths, boolean balanced) {}

    static Schedule of(Plan plan, long seed, Goal goal) {
        return new Schedule(Layout.of(plan), seed, goal.samples() / plan.cost(), goal.isBudget());
    }

    private Schedule(Layout layout, long seed, long paths, boolean roundDown) {
        this.layout = layout;
        this.seed = seed;
        width = Math.max(1, layout.strands());
        if (layout.hasStrands()) {
            long each = Math.max(2, roundDown ? paths / width : 2 * ((paths + width - 1) / width) - 1);
            length = Long.highestOneBit(each);
        } else {
            long units = (roundDown ? paths : paths + layout.unit() - 1) / layout.unit();
            length = Math.max(units, layout.unit() > 2 ? FEWEST_LARGE_UNITS : 2) * layout.unit();
        }
    }

    long paths() {
        return length * width;
    }

    /** The steps of the next round; none once the run is complete. */
    List<Step> nextRound() {
        long first = layout.hasStrands()
                ? Long.highestOneBit(Math.max(2, FIRST_ROUND / width))
                : Math.max(FIRST_ROUND, (long) FEWEST_LARGE_UNITS * layout.unit());
        long end = Math.min(length, Math.max(first, 2 * done));
        long size = layout.hasStrands()
                ? Math.min(LARGEST_BLOCK, Math.max(first, done))
                : wholeUnits(Math.min(LARGEST_BLOCK, Math.max(SMALLEST_BLOCK, done / 16)));
        List<Step> round = new ArrayList<>();
        while (done < end && round.size() * width < MOST_BLOCKS_IN_ROUND) {
            // The first step holds at least two replicates, so that every reading has an error.
            int paths = (int) Math.min(done == 0 ? Math.max(size, 2L * layout.unit()) : size, length - done);
            List<Block> step = new ArrayList<>();
            for (int strand = 0; strand < width; strand++) {
                step.add(new Block(seed, blocks++, strand, done, paths));
            }
            done += paths;
            round.add(new Step(step, done * width, !layout.hasStrands() || Long.bitCount(done) == 1));
        }
        return round;
    }

    private long wholeUnits(long paths) {
        return Math.max(1, paths / layout.unit()) * layout.unit();
    }
}
