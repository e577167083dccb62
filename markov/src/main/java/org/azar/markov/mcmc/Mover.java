package org.azar.markov.mcmc;

import org.azar.api.state.Stateful;

/** A way to move some coordinates that leaves the posterior as it is. It belongs to one chain. */
interface Mover extends Stateful {
    /** Moves the point in place. While it is tuning it may learn from the move, and its draws are not kept. */
    void move(double[] point, boolean tuning);

    /** The kept moves whose paths blew up. */
    default long divergences() {
        return 0;
    }
}
