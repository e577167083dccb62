package org.azar.stochastic.process;

import java.util.List;
import java.util.Map;
import org.azar.api.distribution.Domain;
import org.azar.api.model.Draws;
import org.azar.formula.Formula;

/**
 * A process whose step is known exactly, or nearly so. Its first state is the process itself, and its first noise is the one
 * that others may be correlated with. The constructors throw {@link IllegalArgumentException}, naming the parameter.
 */
public sealed interface NamedProcess permits GeometricBrownian, OrnsteinUhlenbeck, CoxIngersollRoss, Heston, Merton {
    /** The starts of its further states, by what is put after the process's name to name them. Each has a noise of its own. */
    default Map<String, Double> furtherStates() {
        return Map.of();
    }

    /** The values from which it may start. */
    default Domain starts() {
        return Domain.REAL;
    }

    /** For each state, its coefficient on each noise. */
    List<List<Formula>> diffusion(List<Formula> states);

    /** Whether its logarithm moves like Brownian motion between the times of a grid. */
    default boolean isGeometric() {
        return false;
    }

    /** Whether its distribution at the times of any grid is exact. */
    default boolean isExact() {
        return true;
    }

    /** A new stepper for steps of this length, for one thread. */
    Stepper stepper(double step);

    /** Moves a batch of paths on by one step. */
    @FunctionalInterface
    interface Stepper {
        /** The increments are those of its Brownian noises. Jumps come from the draws. */
        void advance(double[][] states, double[][] increments, Draws draws);
    }
}
