package org.azar.api.distribution;

import org.azar.api.input.Wording;

/**
 * The values that a numeric parameter may take: a closed interval, perhaps of whole numbers only.
 *
 * @param wording completes "must be ..."
 */
public record Domain(double min, double max, boolean whole, String wording) {
    /** Any finite number. */
    public static final Domain REAL = new Domain(-Double.MAX_VALUE, Double.MAX_VALUE, false, "a finite number");
    /** Any number, infinite ones too. */
    public static final Domain BOUND =
            new Domain(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false, "a number, inf or -inf");
    /** A finite number above 0. */
    public static final Domain POSITIVE = new Domain(Double.MIN_VALUE, Double.MAX_VALUE, false, "above 0");
    /** A finite number from 0. */
    public static final Domain NON_NEGATIVE = new Domain(0, Double.MAX_VALUE, false, "0 or more");
    /** A number from 0 to 1. */
    public static final Domain PROBABILITY = new Domain(0, 1, false, "between 0 and 1");
    /** A whole number from 0. */
    public static final Domain COUNT = new Domain(0, 0x1p53, true, "a whole number, 0 or more");
    /** A whole number. */
    public static final Domain INTEGER = new Domain(-0x1p53, 0x1p53, true, "a whole number");

    /** Whether the value is allowed. NaN never is. */
    public boolean contains(double value) {
        return value >= min && value <= max && (!whole || value == Math.rint(value));
    }

    /** What to say of a value outside the domain. */
    public String complaint(String parameter, double value) {
        return parameter + " must be " + wording + ", not " + Wording.number(value);
    }

    /**
     * Returns the value if it lies in the domain.
     *
     * @throws IllegalArgumentException naming the parameter, if not
     */
    public double check(String parameter, double value) {
        if (!contains(value)) {
            throw new IllegalArgumentException(complaint(parameter, value));
        }
        return value;
    }
}
