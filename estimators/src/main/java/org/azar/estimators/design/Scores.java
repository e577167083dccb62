package org.azar.estimators.design;

import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.api.result.RunFailedException;
import org.azar.rng.Columns;
import org.azar.rng.Coordinates;
import org.azar.rng.RandomStream;

/** Draws whose coordinates are given beforehand, as standard normal scores. */
public class Scores implements Draws {
    /** Beyond this score, a tail's probability is too small for a double. */
    public static final double FARTHEST = 37;

    private final double[][] columns;
    private RandomSource side = RandomStream.of(0, 0);
    private int size;
    private int taken;

    public Scores(int dimension) {
        columns = new double[dimension][CAPACITY];
    }

    /** A column for each coordinate, for the owner to fill. */
    public final double[][] columns() {
        return columns;
    }

    /** Brings the scores of so many paths within the farthest. */
    public final void clip(int paths) {
        for (double[] column : columns) {
            for (int path = 0;
                    (path = Columns.firstOutside(column, -FARTHEST, FARTHEST, path, paths)) < paths;
                    path++) {
                column[path] = Math.copySign(FARTHEST, column[path]);
            }
        }
    }

    /** Hands the columns out again from the first. */
    public final void rewind(int paths, RandomSource sideStream) {
        size = paths;
        side = sideStream;
        taken = 0;
    }

    private double[] take() {
        if (taken == columns.length) {
            throw new RunFailedException(
                    "the model must ask for the same coordinates in every batch; take the others from side()");
        }
        return columns[taken++];
    }

    @Override
    public final int size() {
        return size;
    }

    @Override
    public final void uniform(double[] column) {
        Coordinates.toUniforms(take(), column, size);
    }

    @Override
    public final void normal(double[] column) {
        System.arraycopy(take(), 0, column, 0, size);
    }

    @Override
    public final RandomSource side() {
        return side;
    }

    @Override
    public final Mapping mapping() {
        return Mapping.NORMAL_INVERSION;
    }
}
