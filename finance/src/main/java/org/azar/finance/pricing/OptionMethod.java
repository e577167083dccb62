package org.azar.finance.pricing;

import org.azar.api.input.Key;
import org.azar.api.method.TaskMethod;

/** A method that needs to know the contract. {@link Pricing} carries it out, and combines it with the general methods. */
public sealed interface OptionMethod extends TaskMethod {

    /**
     * Shifts the shocks to the path that maximises the payoff times the density (Glasserman, Heidelberger and Shahabuddin, 1999).
     * A payoff with several such paths gets a mixture.
     */
    record OptimalDrift(
            @Key(value = "The direction that the method stratified takes, if it is listed too.", byDefault = "drift")
            Direction strataAlong)
            implements OptionMethod {
        public OptimalDrift() {
            this(Direction.DRIFT);
        }

        @Override
        public String name() {
            return "optimal-drift";
        }
    }

    /** What to stratify under the optimal drift. */
    enum Direction {
        /** The drift itself. */
        DRIFT,
        /** The leading eigenvector of the Hessian of the log payoff there. */
        HESSIAN
    }

    /** For a knock-in on discrete dates: drives the price to the barrier, and from there to the strike. For a lookback: drives it to the strike. */
    record BarrierTilt() implements OptionMethod {
        @Override
        public String name() {
            return "barrier-tilt";
        }
    }

    /** For an arithmetic Asian or a basket of lognormal prices: integrates the main direction of the shocks exactly. */
    record Preintegration() implements OptionMethod {
        @Override
        public String name() {
            return "preintegration";
        }
    }
}
