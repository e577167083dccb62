package org.azar.estimators.sum;

import java.util.Arrays;
import org.azar.api.distribution.Distribution;
import org.azar.api.model.Draws;
import org.azar.rng.Columns;

/** Fills a column with one number for each path, on one thread. */
@FunctionalInterface
interface Summand {
    void fill(Draws draws, double[] column);

    static Summand sumOf(Distribution term, int terms) {
        Distribution.Sampler sampler = term.sampler();
        double[] next = new double[Draws.CAPACITY];
        return (draws, sum) -> {
            Arrays.fill(sum, 0);
            for (int i = 0; i < terms; i++) {
                sampler.sample(draws, next);
                Columns.add(sum, next, sum, draws.size());
            }
        };
    }
}
