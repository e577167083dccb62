package org.azar.markov.mcmc;

import org.azar.api.state.Stateful;

/** A Markov kernel on some coordinates that leaves the posterior invariant. It belongs to one chain. */
interface TransitionKernel extends Stateful {
    /** Moves the point in place. While it is tuning it may learn from the move, and its draws are not kept. */
    void move(double[] point, boolean tuning);

    /** The divergent transitions after the warm-up. */
    default long divergences() {
        return 0;
    }
}
