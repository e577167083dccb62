package org.azar.finance.drift;

import org.azar.api.model.Draws;
import org.azar.finance.path.Shocks;

/** An importance sampling proposal for the shocks: a change of their distribution. It is immutable. */
public interface Proposal {
    /** Moves standard shocks in place, and writes the log of each path's likelihood ratio. Anything more comes from the draws. */
    void move(Shocks shocks, Draws draws, double[][] scratch, double[] logWeights);

    /** How many columns of scratch space it needs. */
    int scratchColumns();
}
