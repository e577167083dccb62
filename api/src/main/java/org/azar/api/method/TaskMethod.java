package org.azar.api.method;

import java.util.List;
import java.util.Optional;

/**
 * The name and the settings of a method that only one task can carry out, such as an option's optimal drift. It changes no plan by
 * itself: the task, or its {@link Specialist}, reads it. Any other simulation refuses it.
 */
public interface TaskMethod extends Method {
    @Override
    default Stage stage() {
        return Stage.MODEL;
    }

    /**
     * The method of a task that a list names, if it names one.
     *
     * @throws org.azar.api.input.InvalidInputException if it names two
     */
    static <M extends TaskMethod> Optional<M> among(List<Method> methods, Class<M> type) {
        return methods.stream().filter(type::isInstance).map(type::cast).reduce((first, second) -> {
            throw second.refusal("it cannot be combined with " + first.name() + "; choose one");
        });
    }
}
