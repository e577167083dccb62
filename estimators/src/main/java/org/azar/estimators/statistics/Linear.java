package org.azar.estimators.statistics;

import java.util.stream.DoubleStream;
import org.azar.rng.Columns;

/**
 * An estimate with its error taken apart: to first order, the error is the sum of one part from each independent unit
 * of the sample, such as a section of the paths or a batch of the steps of a chain. Two estimates from one sample can thus be subtracted, and regressed on each other.
 *
 * @param parts they add up to 0; empty if the value is exact
 * @param rounding a bound on what rounding has added to the value, below which the parts mean nothing
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Linear(double value, double[] parts, double rounding) {
    /** The parts in so many sections, each of which takes in the finer ones that were dealt to it. */
    public Linear in(int sections) {
        double[] folded = new double[sections];
        for (int i = 0; i < parts.length; i++) {
            folded[i % sections] += parts[i];
        }
        return new Linear(value, folded, rounding);
    }

    /** This less a multiple of another that has as many sections. */
    public Linear minus(double factor, Linear other) {
        double[] rest = parts.clone();
        Columns.addScaled(other.parts, -factor, rest, rest.length);
        return new Linear(value - factor * other.value, rest, rounding + Math.abs(factor) * other.rounding);
    }

    public Linear over(double divisor) {
        double[] divided = DoubleStream.of(parts).map(part -> part / divisor).toArray();
        return new Linear(value / divisor, divided, rounding / divisor);
    }

    public double dot(Linear other) {
        return Columns.dot(parts, 0, other.parts, 0, parts.length);
    }

    /** The root of the sum of the parts' squares, which may be too small to square. */
    public double norm() {
        double largest = DoubleStream.of(parts).map(Math::abs).max().orElse(0);
        Linear scaled = over(largest);
        return largest == 0 ? 0 : largest * Math.sqrt(scaled.dot(scaled));
    }

    /** The skewness of the estimate. */
    public double skewness() {
        double norm = norm();
        return norm > 0 ? DoubleStream.of(over(norm).parts).map(x -> x * x * x).sum() : 0;
    }

    /** Satterthwaite's degrees of freedom of the norm: about the number of parts if they are normal, and twice that of the large ones if those are few. */
    public double freedom() {
        double fourth =
                DoubleStream.of(over(norm()).parts).map(x -> x * x * x * x).sum();
        return 2 / Math.max(fourth - 1.0 / parts.length, 2.0 / parts.length);
    }
}
