package org.azar.api.plugin;

import org.azar.api.input.Key;

/**
 * A value of a scenario's {@code task} key.
 *
 * @param scenario the record that the scenario's other keys are bound to; see {@link Key}
 * @param task the class that the host creates, with {@code jakarta.inject} on its constructor
 */
public record TaskType<S extends Record>(String name, Manual manual, Class<S> scenario, Class<? extends Task<S>> task)
        implements Contribution {}
