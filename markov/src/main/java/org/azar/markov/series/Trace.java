package org.azar.markov.series;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;
import org.azar.rng.RandomStream;

/**
 * What is kept of one chain, in bounded memory: for each block of steps, the mean of every number and its value at one step.
 * That step is picked at random, since a fixed one would always find a periodic chain in the same phase. When the blocks fill their room
 * they are joined in pairs.
 */
final class Trace implements Stateful {
    private final Walker walker;
    private final double[] numbers;
    private final double[] sums;
    private final double[][] means;
    private final double[][] draws;
    private final int room;
    private final long seed;
    private long blockSize = 1;
    private int blocks;

    /** Whether some draws are the last steps of their blocks, as in a checkpoint of release 0.1.0. */
    private boolean fixedPhase;

    /** The room is even. The seed picks the draws. */
    Trace(Walker walker, int width, int room, long seed) {
        this.seed = seed;
        this.walker = walker;
        this.room = room;
        numbers = new double[width];
        sums = new double[width];
        means = new double[width][room];
        draws = new double[width][room];
    }

    Walker walker() {
        return walker;
    }

    long steps() {
        return blocks * blockSize;
    }

    long blockSize() {
        return blockSize;
    }

    boolean hasFixedPhase() {
        return fixedPhase;
    }

    /** Goes on to at least so many steps, unless it is stopped after it has a few. */
    void extendTo(long steps, BooleanSupplier stop) {
        while (steps() < steps && (blocks < 8 || (blockSize < 8 && blocks % 8 != 0) || !stop.getAsBoolean())) {
            if (blocks == room) {
                coarsen();
            }
            Arrays.fill(sums, 0);
            long upToDraw = 1 + pick(blockSize, blocks, blockSize);
            walker.advance(upToDraw, numbers, sums);
            for (int k = 0; k < sums.length; k++) {
                draws[k][blocks] = numbers[k];
            }
            walker.advance(blockSize - upToDraw, numbers, sums);
            for (int k = 0; k < sums.length; k++) {
                means[k][blocks] = sums[k] / (double) blockSize;
            }
            blocks++;
        }
    }

    /** One of so many parts of a block, at random. It takes nothing from the chain's stream, and is the same whenever it is asked. */
    private long pick(long size, int block, long parts) {
        return parts == 1 ? 0 : Math.floorMod(RandomStream.deriveSeed(seed + size, block), parts);
    }

    private void coarsen() {
        blocks /= 2;
        blockSize *= 2;
        for (int k = 0; k < sums.length; k++) {
            for (int i = 0; i < blocks; i++) {
                means[k][i] = (means[k][2 * i] + means[k][2 * i + 1]) / 2;
                draws[k][i] = draws[k][2 * i + (int) pick(blockSize, i, 2)];
            }
        }
    }

    /** The means or draws of one number, over the first so many blocks of a size that is a multiple of its own. */
    double[] series(int number, boolean averaged, long size, int count) {
        int joined = (int) (size / blockSize);
        if (joined == 1) {
            return Arrays.copyOf(averaged ? means[number] : draws[number], count);
        }
        double[] series = new double[count];
        for (int i = 0; i < count; i++) {
            series[i] = averaged
                    ? Arrays.stream(means[number], i * joined, (i + 1) * joined).sum() / joined
                    : draws[number][i * joined + (int) pick(size, i, joined)];
        }
        return series;
    }

    @Override
    public void transfer(Transfer transfer) {
        blockSize = transfer.of(blockSize);
        // A complemented count marks draws that were picked at random. Blocks of one step need no mark.
        int stored = transfer.of(blockSize > 1 && !fixedPhase ? ~blocks : blocks);
        fixedPhase = blockSize > 1 && stored >= 0;
        blocks = stored < 0 ? ~stored : stored;
        transfer.over(numbers);
        for (int k = 0; k < sums.length; k++) {
            transfer.over(means[k], blocks);
            transfer.over(draws[k], blocks);
        }
    }
}
