package org.azar.api.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Maps random draws to named columns of results, a batch of paths at a time. A model is immutable and shared. */
public interface Model {
    /** The names of the columns that an evaluator fills, in order. */
    List<String> columns();

    /** A new evaluator with its own scratch space, for one thread. */
    Evaluator evaluator();

    /** Whether the column is known to take one value on every path, so that a lack of variation is no cause for alarm. */
    default boolean isConstant(String column) {
        return false;
    }

    /** The working part of a model. It should allocate nothing per batch and carry nothing from one to the next. */
    @FunctionalInterface
    interface Evaluator {
        /** Fills the first {@code draws.size()} places of each column. */
        void evaluate(Draws draws, double[][] columns);

        /**
         * Says why a path gave NaN or infinity, naming the variable and its inputs.
         *
         * @param replay gives the draws of the batch that failed, afresh each time that it is asked
         */
        default Optional<String> explain(Supplier<Draws> replay, int path, String column) {
            return Optional.empty();
        }
    }

    /**
     * A model from the names of its columns and a way to make evaluators.
     *
     * @throws IllegalArgumentException if there is no column, or a name is repeated
     */
    static Model of(List<String> columns, Supplier<Evaluator> evaluators) {
        List<String> names = List.copyOf(columns);
        if (names.isEmpty() || Set.copyOf(names).size() < names.size()) {
            throw new IllegalArgumentException("columns must be one or more distinct names, not " + names);
        }
        return new Model() {
            @Override
            public List<String> columns() {
                return names;
            }

            @Override
            public Evaluator evaluator() {
                return evaluators.get();
            }
        };
    }
}
