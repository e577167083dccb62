package org.azar.api.plugin;

import org.azar.api.run.Job;

/**
 * Turns a scenario into a run. Its constructor may ask by {@code jakarta.inject} for a {@link Catalog}, a
 * {@link org.azar.api.data.TableReader} and a {@link org.azar.api.run.RunControl}.
 */
public interface Task<S extends Record> {
    /**
     * Checks whatever the record's annotations cannot. It must be quick, since {@code azar check} stops here.
     *
     * @throws org.azar.api.input.InvalidInputException with every fault found
     */
    Job prepare(S scenario);
}
