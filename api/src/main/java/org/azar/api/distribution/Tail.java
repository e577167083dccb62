package org.azar.api.distribution;

/** How fast one tail of a distribution falls off, which decides what can be estimated and how. */
public sealed interface Tail {

    /** It falls exponentially: tilts towards it are possible below {@code rate}. */
    record Light(double rate) implements Tail {}

    /** It falls slower than any exponential. Moments of order below {@code index} are finite, which may be all of them. */
    record Heavy(double index) implements Tail {}

    /** A tail that is bounded, or falls faster than any exponential. */
    static Tail thin() {
        return new Light(Double.POSITIVE_INFINITY);
    }

    /** Whether this tail leaves the moment of the given order finite. */
    default boolean hasMoment(double order) {
        return !(this instanceof Heavy heavy) || order < heavy.index();
    }
}
