package org.azar.insurance.ruin;

import org.azar.api.distribution.Distribution;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;

/** Hands out draws from a distribution one at a time, and makes them a column at a time. It belongs to one thread. */
final class BufferedSampler {
    private final Distribution.Sampler sampler;
    private final double[] column = new double[Draws.CAPACITY];
    private int used;

    BufferedSampler(Distribution distribution) {
        sampler = distribution.sampler();
        reset();
    }

    /** Forgets what is left, so that a batch depends on nothing before it. */
    void reset() {
        used = column.length;
    }

    double next(RandomSource random) {
        if (used == column.length) {
            sampler.sample(Draws.of(random, column.length), column);
            used = 0;
        }
        return column[used++];
    }
}
