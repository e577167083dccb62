package org.azar.markov.series;

import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.azar.api.model.RandomSource;

/** One step of a Markov chain on states of any type. It must not change the state that it is given, and any thread may call it. */
@FunctionalInterface
public interface Transition<S> {
    S next(S state, RandomSource random);

    /** Metropolis's chain, for a proposal that is as likely to go one way as the other. The density need not be normalised. */
    static <S> Transition<S> metropolis(ToDoubleFunction<S> logDensity, Transition<S> proposal) {
        return hastings(logDensity, proposal, (from, to) -> 0);
    }

    /** Hastings's chain, for a proposal with this log density of going from one state to another. */
    static <S> Transition<S> hastings(
            ToDoubleFunction<S> logDensity, Transition<S> proposal, ToDoubleBiFunction<S, S> logProposal) {
        return (state, random) -> {
            S other = proposal.next(state, random);
            double logRatio = logDensity.applyAsDouble(other)
                    - logDensity.applyAsDouble(state)
                    + logProposal.applyAsDouble(other, state)
                    - logProposal.applyAsDouble(state, other);
            return logRatio > -random.nextExponential() ? other : state;
        };
    }
}
