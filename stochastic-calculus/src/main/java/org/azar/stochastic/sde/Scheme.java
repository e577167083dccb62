package org.azar.stochastic.sde;

/** How the states that are written as formulas are stepped. */
public enum Scheme {
    /** Euler and Maruyama's, of strong order 1/2 and weak order 1. */
    EULER,
    /** Milstein's, of strong order 1. The noise must commute. */
    MILSTEIN
}
