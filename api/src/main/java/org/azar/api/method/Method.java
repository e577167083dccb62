package org.azar.api.method;

import org.azar.api.input.InvalidInputException;

/**
 * A way of sampling. A method is an immutable record of its settings, so the same value serves a scenario's
 * {@code run.method} and a library call.
 */
public interface Method {
    /** The name by which scenarios and results know the method. */
    String name();

    /**
     * Returns the plan with this method added.
     *
     * @throws InvalidInputException if the method does not apply, with the reason
     */
    Plan apply(Plan plan);
}
