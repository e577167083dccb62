package org.azar.estimators.rare;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.rng.Columns;

/** The population of subset simulation (Au and Beck, 2001): a batch of points, kept above a rising level of the margin. */
final class Particles {
    /** The moves that each particle tries at each level. */
    static final int MOVES = 4;

    private static final int SIZE = Draws.CAPACITY;

    private final LimitState.Reader reader;
    private final double[][] scores;
    private final double[] margins = new double[SIZE];
    private final double[] work = new double[SIZE];

    /** The particles live in the given columns of scores. */
    Particles(LimitState limitState, double[][] scores) {
        reader = limitState.reader();
        this.scores = scores;
    }

    void scatter(RandomSource random) {
        for (int i = 0; i < scores.length; i++) {
            random.normals(scores[i], SIZE);
            System.arraycopy(scores[i], 0, reader.scores()[i], 0, SIZE);
        }
        reader.evaluate(SIZE, random);
        Arrays.setAll(margins, reader::margin);
    }

    double[] sortedMargins() {
        return DoubleStream.of(margins).sorted().toArray();
    }

    /** Replaces the particles that are not above the level by copies of those that are, and returns the share that were. */
    double select(double level, RandomSource random) {
        int[] survivors =
                IntStream.range(0, SIZE).filter(path -> margins[path] > level).toArray();
        if (survivors.length > 0) {
            int offset = random.nextInt(survivors.length);
            for (double[] column :
                    Stream.concat(Arrays.stream(scores), Stream.of(margins)).toList()) {
                Arrays.setAll(work, path -> column[survivors[(path + offset) % survivors.length]]);
                System.arraycopy(work, 0, column, 0, SIZE);
            }
        }
        return (double) survivors.length / SIZE;
    }

    /** Makes Crank-Nicolson moves that stay above the level, and returns the share that were kept. */
    double move(double level, double stride, RandomSource random) {
        double[][] trial = reader.scores();
        int kept = 0;
        for (int move = 0; move < MOVES; move++) {
            for (int i = 0; i < scores.length; i++) {
                random.normals(trial[i], SIZE);
                Columns.affine(trial[i], stride, 0, trial[i], SIZE);
                Columns.addScaled(scores[i], Math.sqrt(1 - stride * stride), trial[i], SIZE);
            }
            reader.evaluate(SIZE, random);
            for (int path = 0; path < SIZE; path++) {
                double margin = reader.margin(path);
                work[path] = margin > level ? 1 : 0;
                margins[path] = margin > level ? margin : margins[path];
                kept += margin > level ? 1 : 0;
            }
            for (int i = 0; i < scores.length; i++) {
                Columns.select(work, trial[i], scores[i], scores[i], SIZE);
            }
        }
        return (double) kept / (MOVES * SIZE);
    }

    /** A column's values at the particles. */
    double[] values(String column, RandomSource side) {
        for (int i = 0; i < scores.length; i++) {
            System.arraycopy(scores[i], 0, reader.scores()[i], 0, SIZE);
        }
        reader.evaluate(SIZE, side);
        return reader.column(column).clone();
    }
}
