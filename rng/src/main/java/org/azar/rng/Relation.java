package org.azar.rng;

/**
 * A comparison, given by what it is worth when the left side is less than, equal to and greater than the right.
 * Shared by Azar's modules, and not meant for users.
 */
public enum Relation {
    LESS(1, 0, 0),
    LESS_OR_EQUAL(1, 1, 0),
    EQUAL(0, 1, 0),
    NOT_EQUAL(1, 0, 1),
    GREATER_OR_EQUAL(0, 1, 1),
    GREATER(0, 0, 1);

    final double ifLess;
    final double ifEqual;
    final double ifGreater;

    Relation(double ifLess, double ifEqual, double ifGreater) {
        this.ifLess = ifLess;
        this.ifEqual = ifEqual;
        this.ifGreater = ifGreater;
    }

    double apply(double left, double right) {
        return left < right ? ifLess : left > right ? ifGreater : left == right ? ifEqual : Double.NaN;
    }
}
