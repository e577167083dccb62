package org.azar.stochastic.sde;

import java.util.Arrays;
import org.azar.api.model.Draws;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;

/** The trackers of functionals that add something at each step. */
final class Sums {
    private Sums() {}

    static Tracker trapezoid(double weight) {
        return (time, before, now, sum, size) -> {
            Columns.addScaled(before[0], weight / 2, sum, size);
            Columns.addScaled(now[0], weight / 2, sum, size);
        };
    }

    /** It watches the integrand and the integrator. */
    static Tracker ito() {
        return (time, before, now, sum, size) -> {
            for (int path = 0; path < size; path++) {
                sum[path] += before[0][path] * (now[1][path] - before[1][path]);
            }
        };
    }

    static Tracker squares() {
        return (time, before, now, sum, size) -> {
            for (int path = 0; path < size; path++) {
                double move = now[0][path] - before[0][path];
                sum[path] += move * move;
            }
        };
    }

    /** It watches the terminal value, the rate and the source. */
    static Tracker discounted(double step) {
        double[] factor = new double[Draws.CAPACITY];
        double[] work = new double[Draws.CAPACITY];
        return new Tracker() {
            @Override
            public void begin(Draws draws, double[][] now, double[] result) {
                Arrays.fill(result, 0);
                Arrays.fill(factor, 1);
            }

            @Override
            public void step(double time, double[][] before, double[][] now, double[] result, int size) {
                add(before[2], step / 2, result, size);
                Columns.add(before[1], now[1], work, size);
                Columns.affine(work, -step / 2, 0, work, size);
                ColumnMath.exp(work, work, size);
                Columns.multiply(factor, work, factor, size);
                add(now[2], step / 2, result, size);
            }

            @Override
            public void end(double[][] now, double[] result, int size) {
                add(now[0], 1, result, size);
            }

            private void add(double[] values, double weight, double[] result, int size) {
                Columns.multiply(values, factor, work, size);
                Columns.addScaled(work, weight, result, size);
            }
        };
    }
}
