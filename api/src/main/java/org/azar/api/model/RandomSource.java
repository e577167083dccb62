package org.azar.api.model;

import java.util.random.RandomGenerator;
import org.azar.api.state.Stateful;

/** A stream of independent random numbers, one at a time or by columns. It belongs to one thread. */
public interface RandomSource extends RandomGenerator, Stateful {
    /** A uniform that is never 0 or 1, and whose complement {@code 1 - u} is exact. */
    double nextUniform();

    /** Fills the first {@code count} places with uniforms like those of {@link #nextUniform}. */
    void uniforms(double[] column, int count);

    /** Fills the first {@code count} places with standard normals. */
    void normals(double[] column, int count);

    /** Fills the first {@code count} places with standard exponentials, which are never 0. */
    void exponentials(double[] column, int count);
}
