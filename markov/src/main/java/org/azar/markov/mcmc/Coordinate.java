package org.azar.markov.mcmc;

import org.azar.api.distribution.Support;

/**
 * One item of an unknown, and the map onto its support from the whole line: a logarithm for one bound, a logit for two. A whole number
 * is its own coordinate.
 */
record Coordinate(String name, int unknown, int item, Support support) {
    boolean isWhole() {
        return support.kind() == Support.Kind.INTEGER;
    }

    private boolean hasLower() {
        return !isWhole() && Double.isFinite(support.lower());
    }

    private boolean hasUpper() {
        return !isWhole() && Double.isFinite(support.upper());
    }

    private double width() {
        return support.upper() - support.lower();
    }

    double value(double free) {
        if (hasLower() && hasUpper()) {
            return free > 0
                    ? support.upper() - width() / (1 + Math.exp(free))
                    : support.lower() + width() / (1 + Math.exp(-free));
        }
        return hasLower() ? support.lower() + Math.exp(free) : hasUpper() ? support.upper() - Math.exp(free) : free;
    }

    double free(double value) {
        double above = Math.log(value - support.lower());
        double below = Math.log(support.upper() - value);
        return hasLower() && hasUpper() ? above - below : hasLower() ? above : hasUpper() ? below : value;
    }

    /** The derivative of the value with respect to the unconstrained coordinate, at a value. */
    double jacobian(double value) {
        double above = value - support.lower();
        double below = support.upper() - value;
        return hasLower() && hasUpper() ? above * below / width() : hasLower() ? above : hasUpper() ? -below : 1;
    }

    /** The log of its absolute value, up to a constant, at a coordinate. */
    double logJacobian(double free) {
        return hasLower() && hasUpper()
                ? -Math.abs(free) - 2 * Math.log1p(Math.exp(-Math.abs(free)))
                : hasLower() || hasUpper() ? free : 0;
    }

    double logJacobianDerivative(double free) {
        return hasLower() && hasUpper() ? -Math.tanh(free / 2) : hasLower() || hasUpper() ? 1 : 0;
    }
}
