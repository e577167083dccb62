package org.azar.ml.plugin;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.azar.api.input.Key;
import org.azar.api.input.Wording;
import org.azar.ml.model.Architecture;
import org.azar.ml.model.Training;
import org.azar.ml.optimizer.Stepping;
import org.jspecify.annotations.Nullable;

/** The settings that a scenario tries: every optimiser, with every combination of its grid. */
final class Candidates {
    private static final int MOST = 1000;

    private Candidates() {}

    /** The section {@code model}. */
    record ModelKeys(
            @Key(value = "linear and logistic have no hidden layer; logistic is softmax regression.", shorthand = true)
            Type type,

            @Key("The units of each dense layer; [64] for an mlp if left out.") @Nullable
            List<Integer> hidden,

            @Key(value = "What follows each layer but the last.", byDefault = "relu")
            Architecture.Activation activation,

            @Key("For a cnn, the filters of each convolution; [8, 16] if left out.") @Nullable
            List<Integer> channels,

            @Key(value = "The side of their kernels, which is odd.", byDefault = "3")
            int kernel,

            @Key(value = "What is kept of each 2 by 2 pixels after a convolution.", byDefault = "max")
            Architecture.Pooling pooling) {

        enum Type {
            LINEAR,
            LOGISTIC,
            MLP,
            CNN
        }

        Architecture read(List<Integer> units, Architecture.Activation function) {
            if ((type != Type.CNN && channels != null) || (type.compareTo(Type.MLP) < 0 && !units.isEmpty())) {
                throw new IllegalArgumentException("hidden is for the types mlp and cnn, and channels for cnn");
            }
            List<Integer> filters = type == Type.CNN ? requireNonNullElse(channels, List.of(8, 16)) : List.of();
            return new Architecture(filters, kernel, pooling, units, function);
        }
    }

    /** The section {@code grid}. Each list replaces the scenario's own setting. */
    record GridKeys(
            @Key(value = "Rates to try.", byDefault = "[]") List<Double> learningRate,
            @Key(value = "Decays to try.", byDefault = "[]") List<Double> weightDecay,
            @Key(value = "Sizes to try.", byDefault = "[]") List<Integer> batchSize,

            @Key(value = "Layers to try, as [[32], [64, 32]].", byDefault = "[]")
            List<List<Integer>> hidden,

            @Key(value = "Functions to try.", byDefault = "[]")
            List<Architecture.Activation> activation) {}

    /** Throws {@link IllegalArgumentException} if a setting is out of range. */
    static List<Training> of(TrainTask.Scenario scenario, String target, boolean classifies, int examples) {
        GridKeys grid = scenario.grid();
        ModelKeys model = scenario.model();
        var lists = Stream.of(grid.learningRate, grid.weightDecay, grid.batchSize, grid.hidden, grid.activation);
        double points = lists.mapToDouble(list -> Math.max(1, list.size())).reduce(1, (a, b) -> a * b);
        if (points * scenario.optimizer().size() > MOST) {
            throw new IllegalArgumentException("a grid is limited to " + Wording.count(MOST) + " combinations");
        }
        List<Stepping> steppings = scenario.optimizer().stream()
                .map(keys -> keys.read(false))
                .flatMap(own ->
                        or(grid.learningRate.stream().map(own::withLearningRate).toList(), own))
                .toList();
        List<Integer> usual = model.type == ModelKeys.Type.MLP ? List.of(64) : List.of();
        List<Architecture> architectures = or(grid.hidden, requireNonNullElse(model.hidden, usual))
                .flatMap(units -> or(grid.activation, model.activation).map(function -> model.read(units, function)))
                .toList();
        int epochs = requireNonNullElse(scenario.epochs(), Math.max(5, Math.min(300, 300_000 / examples)));
        List<Training> all = new ArrayList<>();
        int patience = scenario.patience();
        for (Stepping stepping : steppings) {
            for (Architecture layers : architectures) {
                for (int size : or(grid.batchSize, scenario.batchSize()).toList()) {
                    or(grid.weightDecay, scenario.weightDecay())
                            .forEach(decay -> all.add(
                                    new Training(target, classifies, layers, stepping, epochs, size, decay, patience)));
                }
            }
        }
        return all;
    }

    private static <T> Stream<T> or(List<T> tried, T own) {
        return tried.isEmpty() ? Stream.of(own) : tried.stream();
    }
}
