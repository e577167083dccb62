package org.azar.rng.numeric;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Support;
import org.azar.rng.StandardNormal;

/** Means of functions under a distribution, by summing over whole numbers or by integrating over the normal score. */
public final class Expectations {
    private static final double REACH = 37;
    private static final int MOST_TERMS = 200_000;

    private Expectations() {}

    /** E[f(X); X &gt; from]. */
    public static double of(Distribution distribution, DoubleUnaryOperator f, double from) {
        double first = Math.max(Math.floor(from) + 1, distribution.inverseCdf(1e-300));
        double last = distribution.inverseSurvival(1e-300);
        if (distribution.support().kind() == Support.Kind.INTEGER && last - first < MOST_TERMS) {
            return LongStream.rangeClosed((long) first, (long) last)
                    .mapToDouble(k -> f.applyAsDouble((double) k) * distribution.density((double) k))
                    .sum();
        }
        double below = distribution.cdf(from);
        double score = below < 0.5
                ? StandardNormal.inverseCdf(below)
                : -StandardNormal.inverseCdf(distribution.survival(from));
        double start = Math.max(-REACH, score);
        DoubleUnaryOperator integrand = z -> {
            double term = f.applyAsDouble(Quantiles.atScore(distribution, z)) * StandardNormal.density(z);
            return Double.isFinite(term) ? term : 0;
        };
        return start >= REACH ? 0 : Quadrature.integrate(integrand, start, REACH, 18);
    }

    /** log E[exp(theta X)], scaled by the integrand's peak so that it cannot overflow. */
    static double cumulant(Distribution distribution, double theta) {
        if (distribution.support().kind() == Support.Kind.INTEGER) {
            return FiniteDistribution.tilting(distribution, theta).logMass(distribution, theta);
        }
        DoubleUnaryOperator exponent = z -> theta * Quantiles.atScore(distribution, z) + StandardNormal.logDensity(z);
        double peak = IntStream.rangeClosed(-148, 148)
                .mapToDouble(i -> exponent.applyAsDouble(i / 4.0))
                .max()
                .orElseThrow();
        return peak
                + Math.log(Quadrature.integrate(z -> Math.exp(exponent.applyAsDouble(z) - peak), -REACH, REACH, 18));
    }

    /** The log of a tail's probability where that underflows, from the density alone. The direction is 1 or -1. */
    static double logFarTail(Distribution distribution, double x, double direction) {
        boolean whole = distribution.support().kind() == Support.Kind.INTEGER;
        double start = whole ? Math.floor(x) + Math.max(direction, 0) : x;
        double top = distribution.logDensity(start);
        if (!Double.isFinite(top)) {
            return Double.NEGATIVE_INFINITY;
        }
        DoubleUnaryOperator relative =
                distance -> Math.exp(distribution.logDensity(start + direction * distance) - top);
        if (whole) {
            DoubleStream terms = IntStream.range(0, MOST_TERMS).mapToDouble(relative::applyAsDouble);
            return top + Math.log(terms.takeWhile(term -> term > 1e-17).sum());
        }
        var support = distribution.support();
        double room = direction > 0 ? support.upper() - x : x - support.lower();
        double sum = 0;
        double from = 0;
        double width = Math.min(room, Math.max(Math.abs(x), Double.MIN_NORMAL)) * 0x1p-30;
        for (double part = 1; from < room && part > 1e-17 * sum && Double.isFinite(width); width = from / 2) {
            part = Quadrature.rule(relative, from, Math.min(room, from + width));
            sum += part;
            from += Math.max(width, Double.MIN_VALUE);
        }
        return top + Math.log(sum);
    }
}
