package org.azar.api.method;

import java.util.List;

/**
 * One way to sample a task's model.
 *
 * @param plan has the model and the outputs for it, and the design that it was given
 * @param sampling the general methods that complete it, such as Sobol points, unless the user has named some
 */
public record Candidate(Plan plan, List<Method> sampling) {
    public Candidate {
        sampling = List.copyOf(sampling);
    }

    /** A plan, and the general methods that complete it. */
    public static Candidate of(Plan plan, Method... sampling) {
        return new Candidate(plan, List.of(sampling));
    }
}
