package org.azar.markov.series;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;

/**
 * What is kept of one chain, in bounded memory: for each block of steps, the mean of every number and its last value. When the blocks
 * fill their room they are joined in pairs.
 */
final class Trace implements Stateful {
    private final Walker walker;
    private final double[] numbers;
    private final double[] sums;
    private final double[][] means;
    private final double[][] lasts;
    private final int room;
    private long blockSize = 1;
    private int blocks;

    /** The room is even. */
    Trace(Walker walker, int width, int room) {
        this.walker = walker;
        this.room = room;
        numbers = new double[width];
        sums = new double[width];
        means = new double[width][room];
        lasts = new double[width][room];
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

    /** Goes on to at least so many steps, unless it is stopped after it has a few. */
    void extendTo(long steps, BooleanSupplier stop) {
        while (steps() < steps && (blocks < 8 || (blockSize < 8 && blocks % 8 != 0) || !stop.getAsBoolean())) {
            if (blocks == room) {
                coarsen();
            }
            Arrays.fill(sums, 0);
            walker.advance(blockSize, numbers, sums);
            for (int k = 0; k < sums.length; k++) {
                means[k][blocks] = sums[k] / (double) blockSize;
                lasts[k][blocks] = numbers[k];
            }
            blocks++;
        }
    }

    private void coarsen() {
        blocks /= 2;
        blockSize *= 2;
        for (int k = 0; k < sums.length; k++) {
            for (int i = 0; i < blocks; i++) {
                means[k][i] = (means[k][2 * i] + means[k][2 * i + 1]) / 2;
                lasts[k][i] = lasts[k][2 * i + 1];
            }
        }
    }

    /** The means or last values of one number, over the first so many blocks of a size that is a multiple of its own. */
    double[] series(int number, boolean averaged, long size, int count) {
        int joined = (int) (size / blockSize);
        if (joined == 1) {
            return Arrays.copyOf(averaged ? means[number] : lasts[number], count);
        }
        double[] series = new double[count];
        for (int i = 0; i < count; i++) {
            for (int j = averaged ? 0 : joined - 1; j < joined; j++) {
                series[i] += averaged ? means[number][i * joined + j] / joined : lasts[number][i * joined + j];
            }
        }
        return series;
    }

    @Override
    public void transfer(Transfer transfer) {
        blockSize = transfer.of(blockSize);
        blocks = transfer.of(blocks);
        transfer.over(numbers);
        for (int k = 0; k < sums.length; k++) {
            transfer.over(means[k], blocks);
            transfer.over(lasts[k], blocks);
        }
    }
}
