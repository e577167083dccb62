package org.azar.estimators.tally;

import java.util.stream.DoubleStream;
import org.azar.rng.Columns;

/**
 * An estimate with its error taken apart: to first order, the error is the sum of one part from each independent section
 * of the sample. Two estimates from one sample can thus be subtracted, and regressed on each other.
 *
 * @param parts they add up to 0; empty if the value is exact
 * @param rounding a bound on what rounding has added to the value, below which the parts mean nothing
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Linear(double value, double[] parts, double rounding) {
    /** The parts in so many sections, each of which takes in the finer ones that were dealt to it. */
    Linear in(int sections) {
        double[] folded = new double[sections];
        for (int i = 0; i < parts.length; i++) {
            folded[i % sections] += parts[i];
        }
        return new Linear(value, folded, rounding);
    }

    /** This less a multiple of another that has as many sections. */
    Linear minus(double factor, Linear other) {
        double[] rest = parts.clone();
        Columns.addScaled(other.parts, -factor, rest, rest.length);
        return new Linear(value - factor * other.value, rest, rounding + Math.abs(factor) * other.rounding);
    }

    Linear over(double divisor) {
        return new Linear(
                value / divisor,
                DoubleStream.of(parts).map(part -> part / divisor).toArray(),
                rounding / divisor);
    }

    double dot(Linear other) {
        return Columns.dot(parts, 0, other.parts, 0, parts.length);
    }

    /** The root of the sum of the parts' squares, which may be too small to square. */
    double norm() {
        double largest = DoubleStream.of(parts).map(Math::abs).max().orElse(0);
        Linear scaled = over(largest);
        return largest == 0 ? 0 : largest * Math.sqrt(scaled.dot(scaled));
    }
}
