package org.azar.rng.numeric;

/** The principal components of a Brownian path on equal steps, which are the eigenvectors of min(i, j). */
public final class BrownianComponents {
    private BrownianComponents() {}

    /** The increment at a step of the k-th largest component, up to a factor that is the same for all of them. Both count from 0. */
    public static double shape(int k, int step, int steps) {
        return Math.cos(Math.PI * (k + 0.5) * (step + 0.5) / (steps + 0.5));
    }

    /** The same, scaled so that the components' increments are orthonormal. */
    public static double loading(int k, int step, int steps) {
        return 2 / Math.sqrt(2 * steps + 1) * shape(k, step, steps);
    }
}
