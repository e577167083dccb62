package org.azar.rng.numeric;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Roots of rising functions of a positive number. */
public final class Roots {
    private Roots() {}

    /** The root between the bounds, searched on the log scale; empty if the function does not cross zero there. */
    public static OptionalDouble between(DoubleUnaryOperator rising, double low, double high) {
        if (!(rising.applyAsDouble(low) <= 0 && rising.applyAsDouble(high) >= 0)) {
            return OptionalDouble.empty();
        }
        // The solver needs finite values.
        DoubleUnaryOperator onLogs = y -> Math.max(-1e6, Math.min(1e6, rising.applyAsDouble(Math.exp(y))));
        return OptionalDouble.of(
                Math.exp(new BrentSolver(1e-15, 1e-15, 0).findRoot(onLogs, Math.log(low), Math.log(high))));
    }
}
