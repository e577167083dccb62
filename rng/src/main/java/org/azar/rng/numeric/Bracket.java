package org.azar.rng.numeric;

import java.util.function.DoublePredicate;

/**
 * Two points between which a test stops holding. Either may be the larger. Tilts and drifts come from bisection and name the parts of
 * checkpoints, so a caller's midpoint and number of steps must stay as they were released.
 *
 * @param inside a point at which the test holds
 * @param outside one at which it fails
 */
public record Bracket(double inside, double outside) {
    /** Where a bracket is cut. */
    public enum Midpoint {
        ARITHMETIC,
        /** For positive ends, which may be many orders of magnitude apart. */
        GEOMETRIC,
        /** Halves the number of doubles in between, so that 64 steps settle any bracket, even an infinite one. */
        ORDINAL;

        double of(double a, double b) {
            return switch (this) {
                case ARITHMETIC -> (a + b) / 2;
                case GEOMETRIC -> Math.sqrt(a * b);
                case ORDINAL -> {
                    long i = ordered(Double.doubleToLongBits(a + 0.0));
                    long j = ordered(Double.doubleToLongBits(b + 0.0));
                    yield Double.longBitsToDouble(ordered((i >> 1) + (j >> 1) + (i & j & 1)));
                }
            };
        }

        private static long ordered(long bits) {
            return bits < 0 ? Long.MIN_VALUE - bits : bits;
        }
    }

    /** The bracket after so many bisections, or after as many as rounding allows. The ends are taken on trust. */
    public Bracket bisect(DoublePredicate holds, Midpoint midpoint, int steps) {
        return bisect(holds, midpoint, steps, 0);
    }

    /** It also stops once the width is within this share of the outside end. */
    Bracket bisect(DoublePredicate holds, Midpoint midpoint, int steps, double precision) {
        double in = inside;
        double out = outside;
        for (int step = 0; step < steps && !(Math.abs(out - in) <= precision * Math.abs(out)); step++) {
            double middle = midpoint.of(in, out);
            boolean held = holds.test(middle);
            if (middle == (held ? in : out)) {
                break;
            }
            in = held ? middle : in;
            out = held ? out : middle;
        }
        return new Bracket(in, out);
    }
}
