package org.azar.estimators.tally;

/**
 * How evenly the terms of an estimate share it.
 *
 * @param effectiveSize the square of the sum of their sizes, over the sum of their squares
 * @param paretoK the shape of their upper tail; NaN if there are too few to tell
 */
record WeightBalance(double effectiveSize, double paretoK) {}
