package org.azar.finance.payoff;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.azar.api.model.Draws;
import org.azar.finance.option.Right;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;
import org.azar.rng.StandardNormal;

/**
 * An option on a sum of terms c exp(b z - b^2 / 2), averaged over the standard normal z. No b is negative, so the sum passes the
 * strike K at one root r, and a call is worth the sum of c N(b - r), less K N(-r).
 *
 * <p>The control is that formula with r held at its typical value. It is linear in the c, so its mean is known: it is the lower
 * bound of Curran (1994) and of Rogers and Shi (1995).
 */
final class LognormalSum implements Payoff {
    /** Beyond this root no normal tail is left. */
    private static final double FARTHEST = 39;

    /** Newton's error is the square of its last step, and the price's error is the square of that. */
    private static final double SMALL_STEP = 1e-3;

    private static final int MOST_ITERATIONS = 100;

    private final double sign;
    private final double strike;
    private final double discount;
    private final List<Term> terms;
    private final BiConsumer<Draws, double[][]> logPrices;
    private final double[][] sizes;
    private final double[] roots = new double[Draws.CAPACITY];
    private final double[] sums = new double[Draws.CAPACITY];
    private final double[] rates = new double[Draws.CAPACITY];
    private final double[] work = new double[Draws.CAPACITY];
    private final double typical;
    private final double[] typicalProbabilities;

    /** A weight times a price with this mean, whose logarithm has this slope in z. */
    record Term(double weight, double forward, double slope) {}

    /** The log prices are written for z = 0, a column for each term. */
    LognormalSum(
            Right right, double strike, double discount, List<Term> terms, BiConsumer<Draws, double[][]> logPrices) {
        sign = right.sign();
        this.strike = strike;
        this.discount = discount;
        this.terms = terms;
        this.logPrices = logPrices;
        sizes = new double[terms.size()][Draws.CAPACITY];
        IntStream.range(0, sizes.length).forEach(i -> sizes[i][0] = terms.get(i).weight * terms.get(i).forward);
        solve(0, 1e-9, 1);
        typical = roots[0];
        typicalProbabilities = terms.stream()
                .mapToDouble(term -> StandardNormal.cdf(sign * (term.slope - typical)))
                .toArray();
    }

    @Override
    public void value(Draws draws, double[] value, double[] control) {
        int size = draws.size();
        logPrices.accept(draws, sizes);
        Arrays.fill(control, 0);
        double controlMean = 0;
        for (int i = 0; i < sizes.length; i++) {
            Term term = terms.get(i);
            Columns.affine(sizes[i], 1, Math.log(term.weight) + term.slope * term.slope / 2, sizes[i], size);
            ColumnMath.exp(sizes[i], sizes[i], size);
            Columns.addScaled(sizes[i], typicalProbabilities[i], control, size);
            controlMean += term.weight * term.forward * typicalProbabilities[i];
        }
        Columns.affine(control, 1, -controlMean, control, size);
        solve(typical, SMALL_STEP, size);
        Columns.affine(roots, -sign, 0, value, size);
        ColumnMath.normalCdf(value, value, size);
        Columns.affine(value, -strike, 0, value, size);
        for (int i = 0; i < sizes.length; i++) {
            Columns.affine(roots, -sign, sign * terms.get(i).slope, work, size);
            ColumnMath.normalCdf(work, work, size);
            Columns.multiply(work, sizes[i], work, size);
            Columns.add(value, work, value, size);
        }
        Columns.affine(value, sign * discount, 0, value, size);
    }

    /** Newton's method on the logarithm of the sum, which is convex and nearly straight. */
    private void solve(double start, double tolerance, int size) {
        Arrays.fill(roots, strike > 0 ? start : -FARTHEST);
        double longest = strike > 0 ? Double.POSITIVE_INFINITY : 0;
        for (int iteration = 0; longest > tolerance && iteration < MOST_ITERATIONS; iteration++) {
            Arrays.fill(sums, 0);
            Arrays.fill(rates, 0);
            for (int i = 0; i < sizes.length; i++) {
                double slope = terms.get(i).slope;
                // At first all paths share one root, and so one exponential.
                double shared = iteration == 0 ? Math.exp(slope * (start - slope / 2)) : 1;
                if (iteration > 0) {
                    Columns.affine(roots, slope, -slope * slope / 2, work, size);
                    ColumnMath.exp(work, work, size);
                    Columns.multiply(work, sizes[i], work, size);
                }
                Columns.addScaled(iteration == 0 ? sizes[i] : work, shared, sums, size);
                Columns.addScaled(iteration == 0 ? sizes[i] : work, shared * slope, rates, size);
            }
            longest = step(size);
        }
    }

    private double step(int size) {
        Columns.affine(sums, 1 / strike, 0, work, size);
        ColumnMath.log(work, work, size);
        double longest = 0;
        for (int path = 0; path < size; path++) {
            double next = Math.max(
                    -FARTHEST,
                    Math.min(FARTHEST, roots[path] - work[path] * sums[path] / (rates[path] + Double.MIN_NORMAL)));
            longest = Math.max(longest, Math.abs(next - roots[path]));
            roots[path] = next;
        }
        return longest;
    }
}
