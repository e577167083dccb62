package org.azar.api.method;

import org.azar.api.model.Output;

/**
 * A quantity whose mean is known, so that its sampling error tells of the outputs' errors.
 *
 * @param name what a warning calls it
 * @param output the mean of its column
 * @param tolerance how far rounding may have put the column's mean from the stated one, beyond the usual last digits
 */
public record Control(String name, Output output, double mean, double tolerance) {
    /** A control whose mean is exact to the usual last digits. */
    public Control(String name, Output output, double mean) {
        this(name, output, mean, 0);
    }
}
