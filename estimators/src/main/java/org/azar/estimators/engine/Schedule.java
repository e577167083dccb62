package org.azar.estimators.engine;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.azar.api.method.Block;
import org.azar.api.method.Plan;
import org.azar.estimators.tally.Layout;

/**
 * Cuts a run into blocks, in a way that depends only on its design and its limit. A <em>step</em> is a block of every strand, or a single
 * block of units, and estimates can be read after any step. A <em>round</em> is the steps that may run at once; it doubles the sample, so
 * that tallies are refined often while that still pays. Only its last step can differ from those of a longer run.
 */
final class Schedule {
    private static final int SMALLEST_BLOCK = 1024;
    private static final int LARGEST_BLOCK = 65_536;
    private static final int FIRST_ROUND = 4096;
    private static final int FEWEST_LARGE_UNITS = 16;

    private final Layout layout;
    private final long seed;
    private final int width;

    /** The paths of each strand, or of the whole run if it has none. */
    private final long length;

    /** The steps that take each strand from one length to another, in blocks of one size. */
    final class Round {
        private final long firstBlock;
        private final long from;
        private final long to;
        private final int size;

        private Round(long firstBlock, long from) {
            this.firstBlock = firstBlock;
            this.from = from;
            long first = layout.hasStrands()
                    ? Long.highestOneBit(Math.max(2, FIRST_ROUND / width))
                    : Math.max(FIRST_ROUND, (long) FEWEST_LARGE_UNITS * layout.unit());
            // The first step holds at least two replicates, so that every reading has an error.
            long units = Math.max(
                    from == 0 ? 2 : 1, Math.min(LARGEST_BLOCK, Math.max(SMALLEST_BLOCK, from / 16)) / layout.unit());
            size = (int) (layout.hasStrands() ? Math.min(LARGEST_BLOCK, Math.max(first, from)) : units * layout.unit());
            to = Math.min(length, from + (Math.max(first - from, from) + size - 1) / size * size);
        }

        /** The paths of the run before the round. */
        long start() {
            return from * width;
        }

        /** The paths of the run after it. */
        long end() {
            return to * width;
        }

        /** The paths of a step that the run's limit has not cut short. */
        long wholeStep() {
            return (long) size * width;
        }

        private long blockCount() {
            return (to - from + size - 1) / size * width;
        }

        /** Its blocks in order, less those within the first so many paths of the run, and then so many more. */
        Stream<Block> blocks(long paths, int more) {
            return LongStream.range((paths - start()) / wholeStep() * width + more, blockCount())
                    .mapToObj(place -> {
                        long first = from + place / width * size;
                        return new Block(seed, firstBlock + place, (int) (place % width), first, (int)
                                Math.min(size, to - first));
                    });
        }
    }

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

    /** The blocks of a step. */
    int width() {
        return width;
    }

    List<Round> rounds() {
        return Stream.iterate(
                        new Round(0, 0),
                        round -> round.from < length,
                        round -> new Round(round.firstBlock + round.blockCount(), round.to))
                .toList();
    }

    Block first() {
        return new Round(0, 0).blocks(0, 0).findFirst().orElseThrow();
    }

    /** Whether so many paths are a good place to stop. */
    boolean isBalanced(long paths) {
        return !layout.hasStrands() || Long.bitCount(paths / width) == 1;
    }
}
