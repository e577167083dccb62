package org.azar.api.plugin;

import java.util.List;
import org.azar.api.input.Key;

/**
 * A value of a scenario's {@code task} key.
 *
 * @param scenario the record that the scenario's other keys are bound to; see {@link Key}
 * @param task the class that the host creates, with {@code jakarta.inject} on its constructor
 * @param methods the values of {@code run.method} that only this task knows
 */
public record TaskType<S extends Record>(
        String name, Manual manual, Class<S> scenario, Class<? extends Task<S>> task, List<MethodType<?>> methods)
        implements Contribution {
    public TaskType {
        methods = List.copyOf(methods);
    }

    /** A task with no methods of its own. */
    public TaskType(String name, Manual manual, Class<S> scenario, Class<? extends Task<S>> task) {
        this(name, manual, scenario, task, List.of());
    }
}
