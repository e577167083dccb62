package org.azar.stochastic.sde;

/** The sense in which the noise terms of formulas are read. */
public enum Calculus {
    ITO,
    STRATONOVICH
}
