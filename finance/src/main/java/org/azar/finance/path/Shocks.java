package org.azar.finance.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.rng.RandomStream;

/**
 * The coordinates of a batch, held so that they can be turned, shifted and read again. Normals are the shocks of the paths, step
 * by step; whatever else a payoff draws is uniform.
 */
public final class Shocks implements Draws {
    private final List<double[]> normals = new ArrayList<>();
    private final List<double[]> uniforms = new ArrayList<>();
    private Draws source = Draws.of(RandomStream.of(0, 0), 1);
    private int size;
    private int normalsTaken;
    private int uniformsTaken;

    /** Shocks of 0, and uniforms of a half, as many as one reading takes. */
    public static Shocks takenBy(Consumer<Draws> reading) {
        var shocks = new Shocks();
        shocks.rewind(1);
        reading.accept(shocks);
        return shocks;
    }

    /** The number of shocks of a path. */
    public int dimension() {
        return normals.size();
    }

    public double[] column(int index) {
        return take(normals, index, 0);
    }

    /** Takes a batch's coordinates. The first few shocks are left at 0, and take none. */
    public void load(Draws draws, int skipped) {
        for (int i = 0; i < normals.size(); i++) {
            if (i < skipped) {
                Arrays.fill(normals.get(i), 0);
            } else {
                draws.normal(normals.get(i));
            }
        }
        uniforms.forEach(draws::uniform);
        source = draws;
        rewind(draws.size());
    }

    /** Takes the coordinates of others, to be changed without harm to those. */
    public void copy(Shocks other) {
        other.rewind(other.size);
        load(other, 0);
    }

    /** Hands the columns out again from the first, for so many paths. */
    public void rewind(int paths) {
        size = paths;
        normalsTaken = 0;
        uniformsTaken = 0;
    }

    private static double[] take(List<double[]> columns, int index, double middle) {
        if (index == columns.size()) {
            columns.add(DoubleStream.generate(() -> middle).limit(CAPACITY).toArray());
        }
        return columns.get(index);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void uniform(double[] column) {
        System.arraycopy(take(uniforms, uniformsTaken++, 0.5), 0, column, 0, size);
    }

    @Override
    public void normal(double[] column) {
        System.arraycopy(column(normalsTaken++), 0, column, 0, size);
    }

    @Override
    public RandomSource side() {
        return source.side();
    }

    @Override
    public Mapping mapping() {
        return Mapping.INVERSION;
    }
}
