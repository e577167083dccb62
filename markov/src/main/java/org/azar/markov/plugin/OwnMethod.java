package org.azar.markov.plugin;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.azar.api.input.Wording;
import org.azar.api.method.Method;
import org.azar.api.method.TaskMethod;
import org.azar.api.plugin.Manual;
import org.azar.api.plugin.MethodType;
import org.azar.api.run.RunSettings;
import org.azar.estimators.method.Auto;

/** A value of {@code run.method} that a task reads by itself, since a chain has no plan. Its name is that of its record. */
interface OwnMethod extends TaskMethod {
    @Override
    default String name() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    static <M extends Record & OwnMethod> MethodType<M> type(Class<M> settings, String summary) {
        String name = settings.getSimpleName().toLowerCase(Locale.ROOT);
        return new MethodType<>(name, new Manual(summary, "method: " + name), settings);
    }

    /** The one method that a run names; empty for {@code auto}. Any general method is refused. */
    static Optional<OwnMethod> of(RunSettings run, List<MethodType<?>> known) {
        List<Method> methods = run.method().stream()
                .filter(method -> !(method instanceof Auto))
                .toList();
        if (methods.size() > 1 || !methods.stream().allMatch(OwnMethod.class::isInstance)) {
            String choices = Wording.allOf(known.stream().map(MethodType::name).toList());
            String why = known.isEmpty()
                    ? "it does not apply here; leave run.method out"
                    : "this task takes one of " + choices;
            throw methods.get(methods.size() - 1).refusal(why);
        }
        return methods.stream().map(OwnMethod.class::cast).findFirst();
    }

    /** The result of a step that refuses by {@link IllegalArgumentException}, which becomes this method's refusal. */
    default <T> T attempt(Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException misfit) {
            throw refusal(String.valueOf(misfit.getMessage()));
        }
    }
}
