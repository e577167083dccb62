package org.azar.rng.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.api.distribution.Support;
import org.azar.rng.Columns;

/** A distribution on a list of values, drawn by inversion with a guide table. */
public final class FiniteDistribution extends NumericDistribution {
    private static final int MOST_TILTED = 4_000_000;

    private final double[] values;
    private final double[] probabilities;
    /** The probability up to and including each value. */
    private final double[] below;
    /** The probability strictly above each value, and the stop-loss at it. */
    private final double[] above;

    private final double[] excess;
    private final Support support;

    private FiniteDistribution(double[] values, double[] weights) {
        this.values = values;
        int size = values.length;
        below = new double[size];
        above = new double[size];
        excess = new double[size];
        for (int i = 0, j = size - 1; i < size; i++, j--) {
            below[i] = (i > 0 ? below[i - 1] : 0) + weights[i];
            above[j] = i > 0 ? above[j + 1] + weights[j + 1] : 0;
            excess[j] = i > 0 ? excess[j + 1] + above[j] * (values[j + 1] - values[j]) : 0;
        }
        double total = below[size - 1];
        probabilities = weights;
        for (double[] sums : List.of(probabilities, below, above, excess)) {
            Arrays.setAll(sums, i -> sums[i] / total);
        }
        boolean whole = DoubleStream.of(values).allMatch(value -> value == Math.rint(value));
        support = new Support(values[0], values[size - 1], whole ? Support.Kind.INTEGER : Support.Kind.DISCRETE);
    }

    /** The values may repeat and come in any order. The weights need not add up to 1. */
    public static FiniteDistribution of(double[] values, double[] weights) {
        if (values.length != weights.length) {
            throw new IllegalArgumentException(
                    "there are %s values but %s weights".formatted(values.length, weights.length));
        }
        double[] distinct = sortedDistinct(IntStream.range(0, values.length)
                .filter(i -> Domain.NON_NEGATIVE.check("a weight", weights[i]) > 0)
                .mapToDouble(i -> Domain.REAL.check("a value", values[i]) + 0.0)
                .toArray());
        if (distinct.length == 0) {
            throw new IllegalArgumentException("at least one value must have a weight above 0");
        }
        double[] pooled = new double[distinct.length];
        for (int i = 0; i < values.length; i++) {
            if (weights[i] > 0) {
                pooled[Arrays.binarySearch(distinct, values[i] + 0.0)] += weights[i];
            }
        }
        return new FiniteDistribution(distinct, pooled);
    }

    /** It sorts its argument in place. */
    static double[] sortedDistinct(double[] values) {
        Arrays.sort(values);
        return IntStream.range(0, values.length)
                .filter(i -> i == 0 || values[i] != values[i - 1])
                .mapToDouble(i -> values[i])
                .toArray();
    }

    /** A distribution on the whole numbers, tilted, less the tails in which it is negligible. */
    static FiniteDistribution tilting(Distribution distribution, double theta) {
        DoubleUnaryOperator logWeight = k -> theta * k + distribution.logDensity(k);
        double[] ends = {distribution.inverseCdf(1e-300), distribution.inverseSurvival(1e-300)};
        int side = theta > 0 ? 1 : 0;
        double end = theta > 0
                ? distribution.support().upper()
                : distribution.support().lower();
        double peak = logWeight.applyAsDouble(distribution.inverseCdf(0.5));
        while (ends[side] != end
                && ends[1] - ends[0] < MOST_TILTED
                && logWeight.applyAsDouble(ends[side]) > peak - 100) {
            peak = Math.max(peak, logWeight.applyAsDouble(ends[side]));
            ends[side] += Math.signum(theta);
        }
        if (ends[1] - ends[0] >= MOST_TILTED) {
            throw new IllegalArgumentException("this distribution has too many values to tilt");
        }
        LongStream kept = LongStream.rangeClosed((long) ends[0], (long) ends[1]);
        return withLogWeights(kept.asDoubleStream().toArray(), logWeight);
    }

    private static FiniteDistribution withLogWeights(double[] values, DoubleUnaryOperator logWeight) {
        double[] logs = DoubleStream.of(values).map(logWeight).toArray();
        double peak = DoubleStream.of(logs).max().orElseThrow();
        return of(values, DoubleStream.of(logs).map(log -> Math.exp(log - peak)).toArray());
    }

    /** The log of the total of exp(theta x) times the probability of x under another distribution, over these values. */
    double logMass(Distribution distribution, double theta) {
        return DoubleStream.of(values)
                .map(x -> theta * x + distribution.logDensity(x))
                .reduce(Double.NEGATIVE_INFINITY, Logs::sum);
    }

    /** This distribution between two bounds, both included. */
    public FiniteDistribution between(double lower, double upper) {
        double[] kept = new double[values.length];
        Arrays.setAll(kept, i -> values[i] >= lower && values[i] <= upper ? probabilities[i] : 0);
        return of(values, kept);
    }

    /** The index of the last value up to x; -1 if there is none. */
    private int indexAt(double x) {
        int found = Arrays.binarySearch(values, x + 0.0);
        return found >= 0 ? found : -found - 2;
    }

    private double firstWhere(IntPredicate reached) {
        int low = -1;
        int high = values.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (reached.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return values[high];
    }

    @Override
    public Support support() {
        return support;
    }

    @Override
    public double logDensity(double x) {
        return Math.log(density(x));
    }

    @Override
    public double density(double x) {
        int index = indexAt(x);
        return index >= 0 && values[index] == x ? probabilities[index] : 0;
    }

    @Override
    public double cdf(double x) {
        return x < values[0] ? 0 : below[indexAt(x)];
    }

    @Override
    public double survival(double x) {
        return x < values[0] ? 1 : above[indexAt(x)];
    }

    // A level that rounding has put a hair past a step still counts as on it.
    @Override
    public double inverseCdf(double p) {
        return !Quantiles.isLevel(p)
                ? Double.NaN
                : p == 1 ? support.upper() : firstWhere(i -> below[i] >= p * (1 - 1e-14));
    }

    @Override
    public double inverseSurvival(double q) {
        return Quantiles.isLevel(q) ? firstWhere(i -> above[i] <= q * (1 + 1e-14)) : Double.NaN;
    }

    @Override
    public double mean() {
        return Columns.dot(probabilities, 0, values, 0, values.length);
    }

    @Override
    public double variance() {
        double mean = mean();
        return IntStream.range(0, values.length)
                .mapToDouble(i -> probabilities[i] * (values[i] - mean) * (values[i] - mean))
                .sum();
    }

    @Override
    protected double finiteStopLoss(double retention) {
        int index = indexAt(retention);
        return excess[index + 1] + above[index] * (values[index + 1] - retention);
    }

    @Override
    protected double finiteCumulant(double theta) {
        return logMass(this, theta);
    }

    @Override
    protected Distribution tiltedBy(double theta) {
        return withLogWeights(values, x -> theta * x + logDensity(x));
    }

    @Override
    public Inversion inversion() {
        return Inversion.FAST;
    }

    @Override
    protected Sampler newTable() {
        return new GuideTable(this, values, below);
    }
}
