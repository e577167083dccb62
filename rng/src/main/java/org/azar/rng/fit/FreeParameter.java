package org.azar.rng.fit;

/**
 * A parameter to be fitted, as a function of a coordinate that is 0 at the start and on which a step of 1 is large. The
 * search thus goes the same way in any units.
 *
 * @param step how far a location moves per unit of the coordinate; 0 for a positive parameter, which is multiplied
 * @param error the standard error of a parameter whose start is its estimate; NaN for one that is searched for
 */
record FreeParameter(String name, double start, double step, double error) {
    static FreeParameter positive(String name, double start) {
        return new FreeParameter(name, start, 0, Double.NaN);
    }

    static FreeParameter real(String name, double start, double step) {
        return new FreeParameter(name, start, step, Double.NaN);
    }

    static FreeParameter solved(String name, double value, double error) {
        return new FreeParameter(name, value, 0, error);
    }

    boolean isSolved() {
        return !Double.isNaN(error);
    }

    double at(double coordinate) {
        return step == 0 ? start * Math.exp(coordinate) : start + step * coordinate;
    }

    double slopeAt(double coordinate) {
        return step == 0 ? at(coordinate) : step;
    }
}
