package org.azar.benchmarks.triggers;

/** A tail of a distribution. */
enum Side {
    LOWER,
    UPPER;

    int sign() {
        return this == UPPER ? 1 : -1;
    }

    /** The operator that says that a value is in this tail. */
    String comparison() {
        return this == UPPER ? ">" : "<";
    }
}
