package org.azar.finance.quadratic;

import static org.azar.rng.numeric.LinearAlgebra.dot;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.azar.rng.numeric.Roots;

/**
 * Q = constant + the sum of b X + lambda X^2 over factors X = Z / sqrt(W). The Z are standard normals, and W is 1, or a chi-squared
 * variable over its degrees of freedom. Under Student's t distribution Q has no moment generating function, but T = W (Q - x) has, and is above
 * 0 just where Q is above x (Glasserman, Heidelberger and Shahabuddin, 2002). So everything here is done through T.
 *
 * @param df infinite for normal factors
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Quadratic(double constant, double[] b, double[] lambda, double df) {
    public int factors() {
        return b.length;
    }

    public boolean isNormal() {
        return df == Double.POSITIVE_INFINITY;
    }

    /** The mean that it would have under normal factors. */
    public double centre() {
        return constant + DoubleStream.of(lambda).sum();
    }

    /** The standard deviation that it would have under normal factors. */
    public double spread() {
        return Math.sqrt(dot(b, b) + 2 * dot(lambda, lambda));
    }

    /** Its linear part. */
    public Quadratic linear() {
        return new Quadratic(constant, b, new double[b.length], df);
    }

    /** The probability that it is above x if the side is 1, or below x if it is -1. It keeps its digits in the far tail. */
    public double beyond(double x, double side) {
        return spread() == 0
                ? (side * (constant - x) > 0 ? 1 : 0)
                : new Inversion(new Cumulant(this, x, df), 0, 0).probability(side);
    }

    /** The value beyond which, on one side, it lies with this probability. */
    public double leaving(double probability, double side) {
        if (spread() == 0) {
            return constant;
        }
        DoubleUnaryOperator at = y -> centre() + side * spread() * Math.sinh(y);
        DoubleUnaryOperator surplus = y -> Math.log(Math.max(beyond(at.applyAsDouble(y), side), 1e-300) / probability);
        double low = 0;
        double high = 2;
        while (surplus.applyAsDouble(high) > 0) {
            low = high;
            high += 2;
        }
        while (surplus.applyAsDouble(low) < 0) {
            high = low;
            low -= 2;
        }
        return at.applyAsDouble(Roots.brent(surplus, low, high, 1e-11));
    }

    /** The mean of its upper share of this size. */
    public double shortfall(double share) {
        double x = leaving(share, 1);
        // Weighting by 1 / W takes two degrees of freedom from its chi-squared distribution.
        return spread() == 0
                ? x
                : x + new Inversion(new Cumulant(this, x, df - 2), 0, 0).excess() / (1 - 2 / df) / share;
    }

    /** Writes its values at a column for each factor. */
    public void evaluate(double[][] factors, double[] out, int size) {
        Arrays.fill(out, 0, size, constant);
        for (int k = 0; k < b.length; k++) {
            addTerm(b[k], lambda[k], factors[k], out, size);
        }
    }

    private static void addTerm(double slope, double curve, double[] factor, double[] out, int size) {
        for (int path = 0; path < size; path++) {
            out[path] += factor[path] * (slope + curve * factor[path]);
        }
    }
}
