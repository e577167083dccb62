package org.azar.rng;

import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;

/**
 * Reads the next coordinate of some {@link Draws} on the scale that a sampler needs, as its mapping demands.
 * Shared by Azar's modules, and not meant for users.
 */
public final class Coordinates {
    private Coordinates() {}

    /** Writes each path's level and its complement, each accurate where it is small. */
    public static void levels(Draws draws, double[] below, double[] above) {
        int size = draws.size();
        if (draws.mapping() == Draws.Mapping.NORMAL_INVERSION) {
            draws.normal(below);
            Columns.affine(below, -1, 0, above, size);
            ColumnMath.normalCdf(below, below, size);
            ColumnMath.normalCdf(above, above, size);
        } else {
            draws.uniform(below);
            Columns.affine(below, -1, 1, above, size);
        }
    }

    /** Draws whose one coordinate is these normal scores, so that a sampler gives its quantiles there. */
    public static Draws atScores(double[] scores, Draws batch) {
        return new Draws() {
            @Override
            public int size() {
                return batch.size();
            }

            @Override
            public void uniform(double[] column) {
                toUniforms(scores, column, size());
            }

            @Override
            public void normal(double[] column) {
                System.arraycopy(scores, 0, column, 0, size());
            }

            @Override
            public RandomSource side() {
                return batch.side();
            }

            @Override
            public Mapping mapping() {
                return Mapping.NORMAL_INVERSION;
            }
        };
    }

    /** Turns normal scores into uniforms that are never 0 or 1. */
    public static void toUniforms(double[] scores, double[] uniforms, int count) {
        ColumnMath.normalCdf(scores, uniforms, count);
        for (int i = 0; i < count; i++) {
            uniforms[i] = Math.max(Double.MIN_NORMAL, Math.min(uniforms[i], Xoshiro.ALMOST_ONE));
        }
    }

    /** Writes standard exponentials that rise with the coordinate: minus the log of the probability above. */
    public static void risingExponentials(Draws draws, double[] column) {
        exponentials(draws, -1, column);
    }

    /** Writes standard exponentials that fall as the coordinate rises: minus the log of the probability below. */
    public static void fallingExponentials(Draws draws, double[] column) {
        exponentials(draws, 1, column);
    }

    private static void exponentials(Draws draws, double sign, double[] column) {
        int size = draws.size();
        switch (draws.mapping()) {
            case ANY -> draws.side().exponentials(column, size);
            case INVERSION -> {
                draws.uniform(column);
                if (sign < 0) {
                    Columns.affine(column, -1, 1, column, size);
                }
                ColumnMath.log(column, column, size);
                Columns.affine(column, -1, 0, column, size);
            }
            case NORMAL_INVERSION -> {
                draws.normal(column);
                for (int i = 0; i < size; i++) {
                    column[i] = -StandardNormal.logCdf(sign * column[i]);
                }
            }
        }
    }
}
