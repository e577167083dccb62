package org.azar.markov.anneal;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.azar.api.model.RandomSource;
import org.azar.markov.series.Transition;

/** A state that can be moved a little at a time, and its cost. It belongs to one search. */
public interface Landscape<S> {
    double cost();

    /** Picks a move, and returns the change in cost that it would make. */
    double propose(RandomSource random);

    /** Makes the last move that was picked. */
    void accept();

    /** The state, in a form that later moves leave alone. */
    S state();

    /** Goes back to such a state. */
    void restore(S state);

    /** A temperature at which most moves that matter are accepted. By default, the usual size of a change along a random walk. */
    default double hot(RandomSource random) {
        double[] changes = new double[400];
        for (int i = 0; i < changes.length; i++) {
            changes[i] = Math.abs(propose(random));
            if (Double.isFinite(changes[i]) || !Double.isFinite(cost())) {
                accept();
            }
        }
        double[] sorted = DoubleStream.of(changes)
                .filter(change -> change > 0 && Double.isFinite(change))
                .sorted()
                .toArray();
        return sorted.length == 0 ? 1 : sorted[sorted.length * 9 / 10];
    }

    /** The share of that temperature at which nothing more that matters happens. */
    default double cooling() {
        return 1e-5;
    }

    /** A landscape of immutable states of any type. A cost that is NaN counts as infinite. */
    static <S> Landscape<S> of(S start, ToDoubleFunction<S> cost, Transition<S> move) {
        return new FunctionLandscape<>(start, cost, move);
    }
}
