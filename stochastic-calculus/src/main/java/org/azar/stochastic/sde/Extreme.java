package org.azar.stochastic.sde;

import org.azar.api.model.Draws;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;

/**
 * Tracks the highest or lowest value, with that of each step drawn as for a Brownian bridge between its ends: from a to b
 * with variance v, the maximum is (a + b + sqrt((b - a)^2 + 2 v E)) / 2 for a standard exponential E. It watches the value,
 * or its logarithm, and its variance per unit of time.
 */
final class Extreme implements Tracker {
    private final double side;
    private final double step;
    private final boolean logarithmic;
    private final double[] exponentials;
    private final double[] work = new double[Draws.CAPACITY];

    /** The exponentials are drawn afresh before each step. */
    Extreme(double side, double step, boolean logarithmic, double[] exponentials) {
        this.side = side;
        this.step = step;
        this.logarithmic = logarithmic;
        this.exponentials = exponentials;
    }

    @Override
    public void begin(Draws draws, double[][] now, double[] result) {
        Columns.affine(now[0], side, 0, result, draws.size());
    }

    @Override
    public void step(double time, double[][] before, double[][] now, double[] result, int size) {
        double[] from = before[0];
        double[] to = now[0];
        double[] variance = before[1];
        for (int path = 0; path < size; path++) {
            work[path] = (to[path] - from[path]) * (to[path] - from[path])
                    + 2 * step * Math.abs(variance[path]) * exponentials[path];
        }
        for (int path = 0; path < size; path++) {
            work[path] = (side * (from[path] + to[path]) + Math.sqrt(work[path])) / 2;
        }
        Columns.max(result, work, result, size);
    }

    @Override
    public void end(double[][] now, double[] result, int size) {
        Columns.affine(result, side, 0, result, size);
        if (logarithmic) {
            ColumnMath.exp(result, result, size);
        }
    }
}
