package org.azar.benchmarks.triggers;

import java.util.List;

/** A part of a model that is seldom far from 0: a finite mixture of effects. */
record Term(String label, String formula, List<State> states) {
    /** One component of the mixture. */
    record State(double probability, Effect effect) {}

    /** A term that has an effect with probability p, and is otherwise 0. */
    static Term of(String label, String formula, double p, Effect effect) {
        return new Term(label, formula, List.of(new State(1 - p, Effect.NONE), new State(p, effect)));
    }

    /** The distribution of minus this term. The formula stays, for the total to subtract. */
    Term subtracted() {
        return new Term(
                label,
                formula,
                states.stream()
                        .map(state ->
                                new State(state.probability(), state.effect().times(-1)))
                        .toList());
    }

    boolean isDiscrete() {
        return states.stream().allMatch(state -> state.effect() instanceof Effect.Constant);
    }

    double mean() {
        return moment(1);
    }

    double variance() {
        return moment(2) - Math.pow(mean(), 2);
    }

    private double moment(int order) {
        return states.stream()
                .mapToDouble(state -> state.probability() * state.effect().moment(order))
                .sum();
    }
}
