package org.azar.stochastic.sde;

import java.util.Arrays;
import org.azar.api.model.Draws;

/** Follows one {@link Functional} along a batch of paths, on one thread. It sees the values of the formulas that it watches. */
interface Tracker {
    /** Starts the result from the values at the first time. A sum starts at 0. */
    default void begin(Draws draws, double[][] now, double[] result) {
        Arrays.fill(result, 0);
    }

    /** Takes in the step that starts at this time. */
    void step(double time, double[][] before, double[][] now, double[] result, int size);

    default void end(double[][] now, double[] result, int size) {}
}
