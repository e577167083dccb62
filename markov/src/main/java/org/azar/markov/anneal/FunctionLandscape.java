package org.azar.markov.anneal;

import java.util.function.ToDoubleFunction;
import org.azar.api.model.RandomSource;
import org.azar.markov.series.Transition;

/** A landscape of immutable states, whose costs are found whole. */
final class FunctionLandscape<S> implements Landscape<S> {
    private final ToDoubleFunction<S> costs;
    private final Transition<S> move;
    private S state;
    private double cost;
    private S next;
    private double nextCost;

    FunctionLandscape(S start, ToDoubleFunction<S> costs, Transition<S> move) {
        this.costs = costs;
        this.move = move;
        state = start;
        next = start;
        cost = costOf(start);
    }

    private double costOf(S any) {
        double found = costs.applyAsDouble(any);
        return Double.isNaN(found) ? Double.POSITIVE_INFINITY : found;
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public double propose(RandomSource random) {
        next = move.next(state, random);
        nextCost = costOf(next);
        return nextCost == cost ? 0 : nextCost - cost;
    }

    @Override
    public void accept() {
        state = next;
        cost = nextCost;
    }

    @Override
    public S state() {
        return state;
    }

    @Override
    public void restore(S earlier) {
        state = earlier;
        cost = costOf(earlier);
    }
}
