package org.azar.stochastic.brownian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.azar.api.model.Draws;
import org.azar.rng.Columns;
import org.azar.rng.numeric.BrownianComponents;

/** The standard normal increments of a batch of paths that is built out of order. All on one thread share their columns. */
final class StoredIncrements {
    /** Further principal components hold under 1% of the variance, and are left to plain increments. */
    private static final int MOST_COMPONENTS = 32;

    private static final ThreadLocal<List<double[]>> POOL = ThreadLocal.withInitial(ArrayList::new);

    private final List<double[]> columns = POOL.get();
    private final int steps;
    private final int dimension;
    private final int size;
    private final Consumer<double[][]> normals;
    private final double[][] drawn;

    /** The source fills a column of normals for each dimension. */
    StoredIncrements(int steps, int dimension, int size, Consumer<double[][]> normals) {
        this.steps = steps;
        this.dimension = dimension;
        this.size = size;
        this.normals = normals;
        drawn = new double[dimension][];
    }

    double[] increment(int step, int component) {
        int index = step * dimension + component;
        while (columns.size() <= index) {
            columns.add(new double[Draws.CAPACITY]);
        }
        return columns.get(index);
    }

    private void draw(int step) {
        Arrays.setAll(drawn, component -> increment(step, component));
        normals.accept(drawn);
    }

    /**
     * Each stretch's increment, kept at its first step, is split in two, breadth first. A grid with twice the steps of a
     * power of two thus takes the same coordinates first, and refines the same path.
     */
    void byBridge() {
        draw(0);
        for (double[] column : drawn) {
            Columns.affine(column, Math.sqrt(steps), 0, column, size);
        }
        int[] ends = new int[steps];
        int[] queue = new int[2 * steps];
        ends[0] = steps;
        for (int head = 0, tail = 1; head < tail; head++) {
            int from = queue[head];
            int to = ends[from];
            int middle = (from + to) / 2;
            if (middle > from) {
                split(from, middle, to);
                ends[from] = middle;
                ends[middle] = to;
                queue[tail++] = from;
                queue[tail++] = middle;
            }
        }
    }

    private void split(int from, int middle, int to) {
        draw(middle);
        double share = (double) (to - middle) / (to - from);
        double spread = Math.sqrt(share * (middle - from));
        for (int component = 0; component < dimension; component++) {
            double[] early = increment(from, component);
            double[] late = drawn[component];
            for (int path = 0; path < size; path++) {
                late[path] = share * early[path] - spread * late[path];
                early[path] -= late[path];
            }
        }
    }

    /** Plain increments, whose parts along the leading eigenvectors are exchanged for the first coordinates. */
    void byPrincipalComponents() {
        int leading = Math.min(steps, MOST_COMPONENTS);
        for (int k = 0; k < leading; k++) {
            draw(steps + k);
        }
        for (int step = 0; step < steps; step++) {
            if (leading == steps) {
                for (int component = 0; component < dimension; component++) {
                    Arrays.fill(increment(step, component), 0);
                }
                continue;
            }
            draw(step);
            for (int k = 0; k < leading; k++) {
                addScaled(step, -BrownianComponents.loading(k, step, steps), steps + k);
            }
        }
        for (int step = 0; step < steps; step++) {
            for (int k = 0; k < leading; k++) {
                addScaled(steps + k, BrownianComponents.loading(k, step, steps), step);
            }
        }
    }

    private void addScaled(int from, double factor, int to) {
        for (int component = 0; component < dimension; component++) {
            Columns.addScaled(increment(from, component), factor, increment(to, component), size);
        }
    }
}
