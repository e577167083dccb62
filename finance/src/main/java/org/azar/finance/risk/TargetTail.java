package org.azar.finance.risk;

import org.azar.finance.quadratic.Quadratic;
import org.azar.formula.Formula;

/** The tail of the loss on which an output rests. Its side is 1 for large losses and -1 for large gains. */
sealed interface TargetTail {
    double side();

    /** The event that a loss is beyond a threshold, on this side. */
    default Formula passing(Formula loss, double threshold) {
        return side() > 0 ? loss.above(threshold) : loss.below(threshold);
    }

    /** Where the tail starts, for an approximation of the loss. */
    double start(Quadratic form);

    /** Its probability, for an approximation of the loss. */
    double probability(Quadratic form);

    /** The losses beyond a threshold. */
    record Beyond(double threshold, double side) implements TargetTail {
        @Override
        public double start(Quadratic form) {
            return threshold;
        }

        @Override
        public double probability(Quadratic form) {
            return form.beyond(threshold, side);
        }
    }

    /** The most extreme share of the losses. */
    record Extreme(double share, double side) implements TargetTail {
        @Override
        public double start(Quadratic form) {
            return form.leaving(share, side);
        }

        @Override
        public double probability(Quadratic form) {
            return share;
        }
    }
}
