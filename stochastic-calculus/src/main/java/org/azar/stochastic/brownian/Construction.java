package org.azar.stochastic.brownian;

/** How normal coordinates become a Brownian path. All give the same distribution, but put its variance in different coordinates. */
public enum Construction {
    /** Increments for plain random numbers; a bridge for any method that chooses the coordinates, if the path is short enough to hold. */
    AUTO,
    /** Step by step, which stores nothing. */
    INCREMENTS,
    /** The end first, and then ever finer midpoints, so that the first coordinates fix the path's outline. */
    BRIDGE,
    /** By principal components, the largest first, which suits averages along the path. */
    PRINCIPAL_COMPONENTS
}
