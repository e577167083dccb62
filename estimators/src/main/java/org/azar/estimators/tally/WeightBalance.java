package org.azar.estimators.tally;

import java.util.Optional;
import org.azar.estimators.statistics.Extremes;

/**
 * How evenly the terms of an estimate share it.
 *
 * @param effectiveSize the square of the sum of their sizes, over the sum of their squares
 * @param paretoK the shape of their upper tail; NaN if there are too few to tell
 */
record WeightBalance(double effectiveSize, double paretoK) {
    static WeightBalance of(double effectiveSize, Optional<Extremes.Shape> tail) {
        return new WeightBalance(
                effectiveSize, tail.map(Extremes.Shape::credibleK).orElse(Double.NaN));
    }
}
