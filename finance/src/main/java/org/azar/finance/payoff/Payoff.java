package org.azar.finance.payoff;

import org.azar.api.model.Draws;

/** Values batches of paths in one market, on one thread. */
@FunctionalInterface
public interface Payoff {
    /** Writes each path's discounted payoff, and a control whose mean is exactly 0. */
    void value(Draws draws, double[] value, double[] control);
}
