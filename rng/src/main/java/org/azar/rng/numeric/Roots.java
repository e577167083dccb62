package org.azar.rng.numeric;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Root finding: Brent's method for a continuous function, and the bisection of a {@link Bracket} for a test that only holds or fails. */
public final class Roots {
    private static final int MOST_DOUBLINGS = 80;

    private Roots() {}

    /** The root between two points at which the function has opposite signs, to a tolerance that is both relative and absolute. */
    public static double brent(DoubleUnaryOperator f, double low, double high, double tolerance) {
        return new BrentSolver(tolerance, tolerance, 0).findRoot(f, low, high);
    }

    /** The root of a rising function between positive bounds, searched on the log scale; empty if it does not cross zero there. */
    public static OptionalDouble between(DoubleUnaryOperator rising, double low, double high) {
        if (!(rising.applyAsDouble(low) <= 0 && rising.applyAsDouble(high) >= 0)) {
            return OptionalDouble.empty();
        }
        // The solver needs finite values.
        DoubleUnaryOperator onLogs = y -> Math.max(-1e6, Math.min(1e6, rising.applyAsDouble(Math.exp(y))));
        return OptionalDouble.of(Math.exp(brent(onLogs, Math.log(low), Math.log(high), 1e-15)));
    }

    /**
     * The largest positive number at which a test holds, to a relative precision. It must hold near 0 and then stop. The search doubles
     * from a small guess, and ends far out if the test never fails.
     */
    public static double largest(DoublePredicate holds, double guess, double precision) {
        var bracket = new Bracket(0, guess);
        for (int i = 0; i < MOST_DOUBLINGS && holds.test(bracket.outside()); i++) {
            bracket = new Bracket(bracket.outside(), 2 * bracket.outside());
        }
        return bracket.bisect(holds, Bracket.Midpoint.ARITHMETIC, 2 * MOST_DOUBLINGS, precision)
                .inside();
    }
}
