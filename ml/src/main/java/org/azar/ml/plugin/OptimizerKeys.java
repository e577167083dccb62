package org.azar.ml.plugin;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.constraints.Positive;
import java.util.List;
import java.util.OptionalDouble;
import org.azar.api.input.Key;
import org.azar.ml.optimizer.Optimizer;
import org.azar.ml.optimizer.Optimizers;
import org.azar.ml.optimizer.Stepping;
import org.jspecify.annotations.Nullable;

/** A value of {@code optimizer}: a name, or a name with settings. */
record OptimizerKeys(
        @Key(value = "The rule.", shorthand = true, byDefault = "adam")
        Name name,

        @Key("The first rate. Left out, it is scaled to the problem.") @Positive @Nullable
        Double learningRate,

        @Key(value = "How the rate falls; inverse is as 1/t.", byDefault = "cosine")
        Stepping.Schedule schedule,

        @Key("Whether to end at the mean of the later iterates; by default, only in the task optimize.") @Nullable
        Boolean average,

        @Key("For momentum and nesterov, and the first decay of adam and adamax; 0.9 if left out.") @Nullable
        Double momentum,

        @Key("That of the squares: 0.9 for rmsprop, 0.95 for adadelta, and 0.999 for adam and adamax, if left out.")
        @Nullable
        Double decay,

        @Key("For sgld; 1e-4 if left out.") @Nullable Double temperature) {

    enum Name {
        SGD,
        MOMENTUM,
        NESTEROV,
        ADAGRAD,
        ADAGRAD_NORM,
        RMSPROP,
        ADADELTA,
        ADAM,
        ADAMAX,
        SGLD
    }

    /** Throws {@link IllegalArgumentException} if a setting is out of range, or is not the rule's. */
    Stepping read(boolean usuallyAverages) {
        double kept = requireNonNullElse(momentum, 0.9);
        Optimizer optimizer = switch (name) {
            case SGD -> Optimizers.sgd();
            case MOMENTUM -> Optimizers.momentum(kept);
            case NESTEROV -> Optimizers.nesterov(kept);
            case ADAGRAD -> Optimizers.adagrad();
            case ADAGRAD_NORM -> Optimizers.adagradNorm();
            case RMSPROP -> Optimizers.rmsprop(requireNonNullElse(decay, 0.9));
            case ADADELTA -> Optimizers.adadelta(requireNonNullElse(decay, 0.95));
            case ADAM -> Optimizers.adam(kept, requireNonNullElse(decay, 0.999));
            case ADAMAX -> Optimizers.adamax(kept, requireNonNullElse(decay, 0.999));
            case SGLD -> Optimizers.langevin(requireNonNullElse(temperature, 1e-4));
        };
        only("momentum", momentum, optimizer, Name.MOMENTUM, Name.NESTEROV, Name.ADAM, Name.ADAMAX);
        only("decay", decay, optimizer, Name.RMSPROP, Name.ADADELTA, Name.ADAM, Name.ADAMAX);
        only("temperature", temperature, optimizer, Name.SGLD);
        OptionalDouble rate = learningRate == null ? OptionalDouble.empty() : OptionalDouble.of(learningRate);
        return new Stepping(optimizer, rate, schedule, requireNonNullElse(average, usuallyAverages));
    }

    private void only(String key, @Nullable Double value, Optimizer optimizer, Name... takers) {
        if (value != null && !List.of(takers).contains(name)) {
            throw new IllegalArgumentException(optimizer.name() + " takes no " + key);
        }
    }
}
